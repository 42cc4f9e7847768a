import { rmSync, writeFileSync } from 'node:fs';
import { CliError } from '../errors.ts';
import { commandLineOf } from '../process/command-line.ts';
import type { DataFolder } from './data-folder.ts';
import { readJsonFile, writeJsonFile } from './json-file.ts';

/** What `tiem status --json` prints. Scripts outside the project rely on it. */
export interface StackStatus {
  webUrl: string;
  apiUrl: string;
  dbUrl: string;
  mailUrl: string;
  publishableKey: string;
  secretKey: string;
}

export interface Run {
  pid: number;
  commandLine: string;
  /** Present while the stack is ready. */
  ready?: { at: number; status: StackStatus; summary: string };
}

const thisRun = (): Run => ({ pid: process.pid, commandLine: commandLineOf(process.pid) });

export function isAlive(run: Run): boolean {
  return commandLineOf(run.pid) === run.commandLine;
}

/** The `tiem start` that is using the folder, if any. */
export function currentRun(folder: DataFolder): Run | undefined {
  const run = readJsonFile<Run>(folder.runFile);
  return run && isAlive(run) ? run : undefined;
}

/** Takes the folder for this process, and says whether its last user was killed. */
export function claimFolder(folder: DataFolder): { afterCrash: boolean } {
  try {
    writeFileSync(folder.runFile, JSON.stringify(thisRun()), { flag: 'wx', mode: 0o600 });
    return { afterCrash: false };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }

  const other = currentRun(folder);
  // In a restarted container, the dead run may have had this very process id.
  if (other && other.pid !== process.pid) {
    throw new CliError(
      `Tiệm is already running on ${folder.root}. See \`npx tiem status\`, stop it with ` +
        '`npx tiem stop`, or set TIEM_DATA_DIR and other ports to start a second stack.',
    );
  }
  releaseFolder(folder);
  claimFolder(folder);
  return { afterCrash: true };
}

export function publishReadiness(folder: DataFolder, ready: Run['ready']): void {
  writeJsonFile(folder.runFile, { ...thisRun(), ready });
}

export function releaseFolder(folder: DataFolder): void {
  rmSync(folder.runFile, { force: true });
}
