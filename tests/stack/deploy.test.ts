// The steps of `tiem deploy` that need no hosted project, with the real Supabase CLI.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { applyMigrations, readMigrations } from '../../cli/database/migrations.ts';
import { supabase } from '../../cli/database/supabase-cli.ts';
import { writeHostedProject } from '../../cli/hosted/deploy.ts';
import { deploySchema, readSettings, withTls } from '../../cli/hosted/settings.ts';
import { startScratchPostgres } from '../../cli/postgres/scratch.ts';
import { projectPath, projectRoot } from '../../cli/project.ts';
import { folderWith } from '../support/project-folder.ts';

const postgres = await startScratchPostgres();
afterAll(postgres.stop);

const settingsFile = (databaseUrl: string) =>
  join(
    folderWith({
      env: `SUPABASE_URL=http://127.0.0.1:1
        SUPABASE_PUBLISHABLE_KEY=sb_publishable_a
        SUPABASE_SECRET_KEY=sb_secret_b
        DATABASE_URL=${databaseUrl}
        SITE_URL=https://tiem.example.com
        SMTP_URL=smtps://me:secret@smtp.example.com:465
        MAIL_FROM="Tiệm <no-reply@example.com>"
        PAYMENT_SECRETS_KEY=${'a'.repeat(64)}`,
    }),
    'env',
  );

test('it migrates an empty project, and says how to go on after a step that fails', async () => {
  const url = await postgres.createDatabase('empty');
  const file = settingsFile(url);
  const args = [
    projectPath('cli/bin.js'),
    'deploy',
    'schedule',
    'migrations',
    `--settings=${file}`,
  ];

  const run = promisify(execFile)(process.execPath, args);
  await expect(run).rejects.toThrow('no Vault');
  // Without the file, the command would go on in another project.
  await expect(run).rejects.toThrow(`\`npx tiem deploy schedule --settings ${file}\``);
  expect(await applyMigrations(url, readMigrations(projectRoot))).toEqual([]);
});

test('the Supabase CLI reads the settings that it is given for a hosted project', async () => {
  const url = await postgres.createDatabase('other');
  const settings = readSettings(deploySchema, settingsFile(url));
  const load = (change = {}) => {
    const folder = folderWith({});
    writeHostedProject(folder, { ...settings, ...change });
    return supabase('db', 'push', '--dry-run', `--workdir=${folder}`, `--remote=${withTls(url)}`);
  };
  await load();
  await expect(load({ SMTP_URL: 'smtps://smtp.example.com:465' })).rejects.toThrow(/smtp/i);
});
