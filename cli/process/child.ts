import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { CliError } from '../errors.ts';
import { projectPath } from '../project.ts';
import { waitFor } from './wait.ts';

export interface Command {
  file: string;
  args: string[];
  options?: SpawnOptions;
}

export interface ChildSpec extends Command {
  name: string;
  logFile: string;
  isReady(): Promise<boolean>;
}

export interface Child {
  exited: Promise<void>;
  stop(): Promise<void>;
}

const gracePeriodMs = 15_000;
let reaper: ChildProcess | undefined;

function tellReaper(line: string): void {
  if (!reaper) {
    reaper = spawn(process.execPath, [projectPath('cli/process/reaper.js')], {
      stdio: ['pipe', 'ignore', 'ignore'],
      detached: true,
    });
    // Losing the reaper is no reason to bring the stack down.
    reaper.stdin?.on('error', () => {});
    reaper.unref();
  }
  reaper.stdin?.write(`${line}\n`);
}

/** Starts a server that cannot outlive this process, and waits until it is ready. */
export async function startChild(spec: ChildSpec): Promise<Child> {
  const log = openSync(spec.logFile, 'a');
  // Detached, so that Ctrl-C reaches us alone and we can stop the children in order.
  const child = spawn(spec.file, spec.args, {
    ...spec.options,
    stdio: ['ignore', log, log],
    detached: true,
  });
  closeSync(log);
  if (child.pid) tellReaper(`+${child.pid}`);

  let ending: string | undefined;
  const exited = new Promise<string>((resolve) => {
    child.once('error', (error) => resolve(error.message));
    child.once('exit', (code, signal) => resolve(signal ?? `exit code ${code}`));
  }).then((reason) => {
    ending = reason;
    if (child.pid) tellReaper(`-${child.pid}`);
  });

  async function stop() {
    // SIGINT, because on SIGTERM Postgres waits for every client to leave.
    child.kill('SIGINT');
    const force = setTimeout(() => child.kill('SIGKILL'), gracePeriodMs);
    await exited;
    clearTimeout(force);
  }

  try {
    await waitFor(spec.name, () => {
      if (!ending) return spec.isReady();
      const tail = readFileSync(spec.logFile, 'utf8').trimEnd().split('\n').slice(-15).join('\n');
      throw new CliError(`${spec.name} did not start (${ending}). From ${spec.logFile}:\n${tail}`);
    });
  } catch (error) {
    await stop();
    throw error;
  }
  return { exited, stop };
}
