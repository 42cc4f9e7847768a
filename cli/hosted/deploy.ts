import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { stringify } from 'smol-toml';
import { secretNames } from '../../supabase/functions/_shared/secret-names.ts';
import { readSqlFile, runSqlFile } from '../database/sql-file.ts';
import { supabase } from '../database/supabase-cli.ts';
import { CliError } from '../errors.ts';
import { withConnection } from '../postgres/connect.ts';
import { projectPath, projectRoot } from '../project.ts';
import { hostedConfig } from './config.ts';
import { type DeploySettings, withTls } from './settings.ts';

function remote({ SUPABASE_PROJECT_REF, SUPABASE_URL }: DeploySettings): string {
  const ref =
    SUPABASE_PROJECT_REF ?? /^https:\/\/([a-z]{20})\.supabase\.co$/.exec(SUPABASE_URL)?.[1];
  if (!ref)
    throw new CliError(`${SUPABASE_URL} does not name its project. Set SUPABASE_PROJECT_REF too.`);
  return `--remote=${ref}`;
}

/** Secrets reach the Supabase CLI in a private folder, which is gone afterwards. */
async function inPrivateFolder(work: (folder: string) => Promise<unknown>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'tiem-deploy-'));
  try {
    await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Makes `folder` a Supabase project that has only the hosted settings and their mail templates. */
export function writeHostedProject(folder: string, settings: DeploySettings): void {
  const config = hostedConfig(settings);
  mkdirSync(join(folder, 'supabase'));
  cpSync(projectPath('supabase/templates'), join(folder, 'supabase/templates'), {
    recursive: true,
  });
  for (const template of Object.values(config.auth.email.template)) {
    template.content_path = `./supabase/templates/${basename(template.content_path)}`;
  }
  writeFileSync(join(folder, 'supabase/config.toml'), stringify(config));
}

/** In order. Each can be run again, and does only what is still to do. */
export const deploySteps = {
  migrations: ({ DATABASE_URL }) =>
    supabase('db', 'push', '--yes', `--remote=${withTls(DATABASE_URL)}`),

  secrets: (settings) =>
    inPrivateFolder((folder) => {
      const lines = secretNames.flatMap((name) =>
        settings[name] ? `${name}=${JSON.stringify(settings[name]).replaceAll('$', '\\$')}\n` : [],
      );
      writeFileSync(join(folder, '.env'), lines.join(''));
      return supabase('secrets', 'set', `--env-file=${join(folder, '.env')}`, remote(settings));
    }),

  functions: (settings) => supabase('functions', 'deploy', '--use-api', '--yes', remote(settings)),

  auth: (settings) =>
    inPrivateFolder((folder) => {
      writeHostedProject(folder, settings);
      return supabase('config', 'push', '--yes', `--workdir=${folder}`, remote(settings));
    }),

  schedule: ({ DATABASE_URL, SUPABASE_URL, SUPABASE_SECRET_KEY }) =>
    withConnection(withTls(DATABASE_URL), async (sql) => {
      const [vault] = await sql`select from pg_namespace where nspname = 'vault'`;
      if (!vault)
        throw new CliError('This database has no Vault. Is it that of a Supabase project?');
      const secrets = { tiem_project_url: SUPABASE_URL, tiem_secret_key: SUPABASE_SECRET_KEY };
      for (const [name, value] of Object.entries(secrets)) {
        const updated =
          await sql`select vault.update_secret(id, ${value}::text) from vault.secrets where name = ${name}`;
        if (updated.length === 0)
          await sql`select vault.create_secret(${value}::text, ${name}::text)`;
      }
      await runSqlFile(sql, readSqlFile(projectRoot, 'supabase/schedule.sql'));
    }),

  async site({ SUPABASE_URL, SUPABASE_PUBLISHABLE_KEY }) {
    Object.assign(process.env, {
      NODE_ENV: 'production',
      VITE_SUPABASE_URL: SUPABASE_URL,
      VITE_SUPABASE_PUBLISHABLE_KEY: SUPABASE_PUBLISHABLE_KEY,
      VITE_DEMO: '',
    });
    const { build } = await import('vite');
    await build({ root: projectPath('web'), logLevel: 'error' });
  },
} satisfies Record<string, (settings: DeploySettings) => Promise<unknown>>;
