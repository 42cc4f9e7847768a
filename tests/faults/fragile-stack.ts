import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { createDataFolder } from '../../cli/stack/data-folder.ts';
import { startServices } from '../../cli/stack/services.ts';
import { scratchPlace } from '../support/cli.ts';
import { selectStack } from '../support/stack.ts';

function childrenOf(parent: number) {
  return execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,args='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, ppid]) => Number(ppid) === parent)
    .map(([pid, , ...words]) => ({ pid: Number(pid), command: words.join(' ') }));
}

function killAll(pids: number[], signal = 'SIGKILL'): number {
  return pids.filter((pid) => {
    try {
      return process.kill(pid, signal);
    } catch {
      return false; // It had just ended.
    }
  }).length;
}

/**
 * The services of `tiem start` in a temporary folder, as children of this process. Only its own
 * descendants are ever killed, and the stack's own supervision has to bring them back.
 */
export async function startFragileStack() {
  const { folder, ports } = await scratchPlace();
  createDataFolder(folder);
  const parts = [];

  async function dispose() {
    for (const part of parts.toReversed()) await part.service?.stop();
    rmSync(folder.root, { recursive: true, force: true });
  }

  try {
    const options = { ports, web: 'none', demo: false } as const;
    const { status } = await startServices(folder, options, async (label, start) => {
      const service = await start();
      parts.push({ label, start, service });
      return service;
    });
    selectStack(status);
  } catch (error) {
    await dispose();
    throw error;
  }
  const mailbox = parts.find(({ label }) => label.includes('mailbox'));

  return {
    dispose,
    postgresLog: () => readFileSync(folder.log('postgres'), 'utf8'),
    killPostgres() {
      const [server] = childrenOf(process.pid).filter(({ command }) =>
        command.includes(`-D ${folder.postgres} `),
      );
      return killAll([server, ...childrenOf(server.pid)].map(({ pid }) => pid));
    },
    // A function starts again on demand, so only a request in flight can notice. They are frozen
    // for longer than a client pauses, so that some are.
    async killFunctions() {
      const workers = childrenOf(process.pid)
        .filter(({ command }) => /deno run .*supabase\/functions\//.test(command))
        .map(({ pid }) => pid);
      killAll(workers, 'SIGSTOP');
      await sleep(3000);
      return killAll(workers);
    },
    async closeMailbox() {
      await mailbox.service.stop();
      mailbox.service = undefined;
    },
    async openMailbox() {
      mailbox.service = await mailbox.start();
    },
  };
}
