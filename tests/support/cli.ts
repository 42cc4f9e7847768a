import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '../../cli/process/ports.ts';
import { waitFor } from '../../cli/process/wait.ts';
import { projectPath } from '../../cli/project.ts';
import { dataFolder } from '../../cli/stack/data-folder.ts';
import { currentRun, type StackStatus } from '../../cli/stack/run-file.ts';

export interface RunningStack {
  status: StackStatus;
  process: ChildProcess;
  exited: Promise<unknown>;
  output(): string;
}

export type Sandbox = Awaited<ReturnType<typeof createSandbox>>;

const bin = projectPath('cli/bin.js');

/** A temporary data folder and free ports, for a stack of its own. */
export async function scratchPlace() {
  const folder = dataFolder(mkdtempSync(join(tmpdir(), 'tiem-test-')));
  // Under root, Postgres may run as another user.
  chmodSync(folder.root, 0o711);
  const ports = {
    web: await freePort(),
    api: await freePort(),
    db: await freePort(),
    mail: await freePort(),
  };
  return { folder, ports };
}

/** The real `tiem` command, with a temporary data folder and free ports of its own. */
export async function createSandbox() {
  const { folder, ports } = await scratchPlace();
  const env = {
    ...process.env,
    TIEM_DATA_DIR: folder.root,
    TIEM_WEB_PORT: String(ports.web),
    TIEM_API_PORT: String(ports.api),
    TIEM_DB_PORT: String(ports.db),
    TIEM_MAIL_PORT: String(ports.mail),
    // Lite hashes in JavaScript, and the tests sign hundreds of people up.
    LITE_AUTH_BCRYPT_COST: '4',
  };

  function run(...args: string[]): Promise<{ ok: boolean; stdout: string; stderr: string }> {
    return new Promise((resolve) => {
      execFile(process.execPath, [bin, ...args], { env }, (error, stdout, stderr) =>
        resolve({ ok: !error, stdout, stderr }),
      );
    });
  }

  /** With `ownGroup`, the stack can be signalled as a whole, as a terminal does. */
  async function start(flags: string[], { ownGroup = false } = {}): Promise<RunningStack> {
    const child = spawn(process.execPath, [bin, 'start', ...flags], { env, detached: ownGroup });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        output += text;
      });
    }
    const exited = once(child, 'exit');

    const readyStatus = () => {
      if (child.exitCode !== null) throw new Error(`\`tiem start\` failed:\n${output}`);
      const current = currentRun(folder);
      return current?.pid === child.pid && current?.ready?.status;
    };
    const status = await waitFor('the stack', readyStatus, 300);
    return { status, process: child, exited, output: () => output };
  }

  async function dispose(): Promise<void> {
    await run('stop');
    rmSync(folder.root, { recursive: true, force: true });
  }

  return { folder, ports, env, run, start, dispose };
}
