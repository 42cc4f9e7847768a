import { execFile } from 'node:child_process';
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { CliError, messageOf } from '../errors.ts';
import { postgresCommand } from './binaries.ts';
import { localPassword } from './connect.ts';

// ICU sorts and changes the case of Vietnamese whatever locales the system has. pg_trgm asks the
// C library what a letter is, so that has to know UTF-8 too.
const locale = [
  '--encoding=UTF8',
  '--locale-provider=icu',
  '--icu-locale=en-US',
  `--locale=${process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8'}`,
];

/** Creates the cluster under another name first, so that a killed run leaves no half of one. */
export async function createCluster(folder: string, durable: boolean): Promise<void> {
  const draft = `${folder}.new`;
  const passwordFile = `${folder}.password`;
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft, { recursive: true, mode: 0o700 });
  writeFileSync(passwordFile, localPassword);

  const { file, args, options } = await postgresCommand('initdb', draft, [
    '--username=supabase_admin',
    `--pwfile=${passwordFile}`,
    '--auth=scram-sha-256',
    ...locale,
    ...(durable ? [] : ['--no-sync']),
  ]);
  try {
    await promisify(execFile)(file, args, options);
  } catch (error) {
    throw new CliError(`Could not create the database. ${messageOf(error)}`);
  } finally {
    rmSync(passwordFile);
  }
  renameSync(draft, folder);
}
