// What other processes can ask of a stack.
import { existsSync } from 'node:fs';
import { CliError } from '../errors.ts';
import { releaseCluster } from '../postgres/server.ts';
import { waitFor } from '../process/wait.ts';
import { type DataFolder, eraseData } from './data-folder.ts';
import { claimFolder, currentRun, isAlive, releaseFolder } from './run-file.ts';
import { resetSignal } from './signals.ts';

const patienceSeconds = 300;

export function requireReady(folder: DataFolder) {
  const run = currentRun(folder);
  if (!run) throw new CliError(`Tiệm is not running on ${folder.root}. Run \`npx tiem start\`.`);
  if (!run.ready) throw new CliError('Tiệm is starting or stopping. Try again in a moment.');
  return run.ready;
}

/** Returns once everything has stopped, and says whether it was running. */
export async function stopStack(folder: DataFolder): Promise<boolean> {
  const run = currentRun(folder);
  if (run) {
    process.kill(run.pid, 'SIGTERM');
    await waitFor('Tiệm to stop', () => !isAlive(run), patienceSeconds);
  }
  await releaseCluster(folder.postgres);
  return run !== undefined;
}

/** Erases the data. A running stack starts afresh, and is ready again when this returns. */
export async function resetStack(folder: DataFolder): Promise<void> {
  const run = currentRun(folder);
  if (!run) return eraseStopped(folder);

  const before = requireReady(folder).at;
  process.kill(run.pid, resetSignal);
  const isBack = () => {
    if (!isAlive(run)) throw new CliError('Tiệm did not start again. `npx tiem start` says why.');
    return (currentRun(folder)?.ready?.at ?? before) !== before;
  };
  await waitFor('Tiệm to start again', isBack, patienceSeconds);
}

async function eraseStopped(folder: DataFolder): Promise<void> {
  // Without its keys, this is some other folder, whose files are not ours to erase.
  if (!existsSync(folder.keys)) return;
  claimFolder(folder);
  try {
    await releaseCluster(folder.postgres);
    eraseData(folder);
  } finally {
    releaseFolder(folder);
  }
}
