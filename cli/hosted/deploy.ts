import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { stringify } from 'smol-toml';
import { secretNames } from '../../supabase/functions/_shared/secret-names.ts';
import { readSqlFile, runSqlFile } from '../database/sql-file.ts';
import { runSupabase } from '../database/supabase-cli.ts';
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

/** Runs a command that changes the hosted project, on the Supabase project in `folder`. */
function push(command: string[], folder: string, env: NodeJS.ProcessEnv = {}) {
  // The CLI lets such variables override config.toml, and a shell has them for a local stack.
  const overrides = Object.keys(process.env).filter((name) =>
    /^SUPABASE_(API|AUTH|STORAGE|EDGE_RUNTIME|FUNCTIONS)_/.test(name),
  );
  return runSupabase([...command, '--yes', `--workdir=${folder}`], {
    env: { ...Object.fromEntries(overrides.map((name) => [name, undefined])), ...env },
  });
}

/**
 * Secrets reach the CLI in the config.toml of a private folder, which is gone afterwards. Arguments
 * show in the list of processes, and a .env file has no way to write every character.
 */
async function pushConfig(command: string[], config: object): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'tiem-deploy-'));
  try {
    cpSync(projectPath('supabase/templates'), join(folder, 'supabase/templates'), {
      recursive: true,
    });
    writeFileSync(join(folder, 'supabase/config.toml'), stringify(config));
    await push(command, folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** In order. Each can be run again, and does only what is still to do. */
export const deploySteps = {
  migrations({ DATABASE_URL }) {
    const url = new URL(withTls(DATABASE_URL));
    const env = url.password ? { PGPASSWORD: decodeURIComponent(url.password) } : {};
    url.password = '';
    return push(['db', 'push', `--remote=${url}`], projectRoot, env);
  },

  secrets(settings) {
    const secrets = Object.fromEntries(secretNames.map((name) => [name, settings[name]]));
    const config = { project_id: 'tiem', edge_runtime: { secrets } };
    return pushConfig(['secrets', 'set', remote(settings)], config);
  },

  functions: (settings) =>
    push(['functions', 'deploy', '--use-api', remote(settings)], projectRoot),

  auth(settings) {
    const config = hostedConfig(settings);
    for (const template of Object.values(config.auth.email.template)) {
      template.content_path = `./supabase/templates/${basename(template.content_path)}`;
    }
    return pushConfig(['config', 'push', remote(settings)], config);
  },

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
