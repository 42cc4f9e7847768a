import { chownSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from 'tar';
import { CliError, messageOf } from '../errors.ts';
import { postgresCommand } from '../postgres/binaries.ts';
import { releaseCluster } from '../postgres/server.ts';
import { filesUnder } from '../project.ts';
import { requireReady, restartOnNewData, whileStopped } from '../stack/control.ts';
import { createDataFolder, type DataFolder, dataFolder } from '../stack/data-folder.ts';
import { readJsonFile } from '../stack/json-file.ts';
import { hasKeys } from '../stack/keys.ts';
import { claimFolder, currentRun } from '../stack/run-file.ts';
import { currentLabel, labelFile, labelSchema, parts } from './contents.ts';
import { adoptIncoming } from './incoming.ts';
import { startOnTrial } from './trial.ts';

const refusal = (file: string, reason: string, details = '') =>
  new CliError(`Cannot restore ${file}: ${reason}. Nothing was changed.${details}`);

async function unpack(file: string, into: DataFolder): Promise<void> {
  const refuse = (reason: string) => refusal(file, reason);
  await extract({ file, cwd: into.root, strict: true, preserveOwner: false }).catch((error) => {
    throw refuse(`it is not a whole backup (${messageOf(error)})`);
  });

  const label = labelSchema.safeParse(readJsonFile(join(into.root, labelFile))).data;
  if (!label || !existsSync(join(into.postgres, 'PG_VERSION')) || !hasKeys(into)) {
    throw refuse('it was not written by `tiem backup`');
  }
  const current = currentLabel();
  if (label.lastMigration > current.lastMigration) {
    throw refuse(
      `it has the migration ${label.lastMigration} of Tiệm ${label.version}, which this one lacks`,
    );
  }
  if (label.platform !== current.platform) {
    throw refuse(`Postgres's files from ${label.platform} do not open on ${current.platform}`);
  }
}

/** Under root, Postgres may run as another user, who must own its files. */
async function handOver(cluster: string): Promise<void> {
  const { uid, gid } = (await postgresCommand('postgres', cluster, [])).options ?? {};
  if (uid === undefined || gid === undefined) return;
  for (const path of filesUnder(cluster, /./)) chownSync(join(cluster, path), uid, gid);
}

export async function restore(location: DataFolder, file: string): Promise<{ hadData: boolean }> {
  if (!existsSync(file)) throw new CliError(`There is no file ${file}.`);
  const hadData = parts.some((part) => existsSync(location[part]));
  if (hadData && !existsSync(location.keys)) {
    throw new CliError(
      `${location.root} is not a data folder of Tiệm: it has ${readdirSync(location.root)[0]} and no keys.`,
    );
  }
  const folder = createDataFolder(location);
  if (currentRun(folder)) requireReady(folder);

  const remove = (path: string) => rmSync(path, { recursive: true, force: true });
  const draft = dataFolder(`${folder.incoming}.partial`);
  if (currentRun(draft)) throw refusal(file, 'another restore is under way');
  await releaseCluster(draft.postgres);
  remove(draft.root);
  mkdirSync(draft.root);
  claimFolder(draft);
  try {
    await unpack(file, draft);
    await handOver(draft.postgres);
    await startOnTrial(draft).catch((error) => {
      throw refusal(file, 'Tiệm does not start on it', `\n${messageOf(error)}`);
    });
    // A stack may have started or stopped during the trial.
    if (currentRun(folder)) requireReady(folder);
    remove(folder.incoming);
    // What an earlier restore set aside may be the only good copy.
    if (existsSync(folder.replaced))
      renameSync(folder.replaced, `${folder.replaced}-${Date.now()}`);
    renameSync(draft.root, folder.incoming);
  } finally {
    remove(draft.root);
  }
  const run = currentRun(folder);
  await (run ? restartOnNewData(folder, run) : whileStopped(folder, () => adoptIncoming(folder)));
  return { hadData };
}
