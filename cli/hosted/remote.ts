// Runs the Supabase CLI on a hosted project.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stringify } from 'smol-toml';
import { runSupabase } from '../database/supabase-cli.ts';
import { CliError } from '../errors.ts';
import { projectPath } from '../project.ts';
import type { Target } from './settings.ts';

export function remote({ SUPABASE_PROJECT_REF, SUPABASE_URL }: Target): string {
  const ref =
    SUPABASE_PROJECT_REF ?? /^https:\/\/([a-z]{20})\.supabase\.co$/.exec(SUPABASE_URL)?.[1];
  if (!ref)
    throw new CliError(`${SUPABASE_URL} does not name its project. Set SUPABASE_PROJECT_REF too.`);
  return `--remote=${ref}`;
}

/** Runs a command for the hosted project, on the Supabase project in `folder`. */
export function runIn(command: string[], folder: string, env: NodeJS.ProcessEnv = {}) {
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
export async function runWithConfig(command: string[], config: object): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'tiem-deploy-'));
  try {
    cpSync(projectPath('supabase/templates'), join(folder, 'supabase/templates'), {
      recursive: true,
    });
    writeFileSync(join(folder, 'supabase/config.toml'), stringify(config));
    return await runIn(command, folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
