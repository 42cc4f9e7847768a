import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { CliError } from '../errors.ts';
import { projectRoot, requireCheckout } from '../project.ts';

function cliScript(): string {
  requireCheckout('Running the Supabase CLI');
  const require = createRequire(import.meta.url);
  const manifest = require.resolve('supabase/package.json');
  return join(dirname(manifest), require(manifest).bin.supabase);
}

interface RunOptions {
  /** Added to this process's variables. `undefined` takes one away. */
  env?: NodeJS.ProcessEnv;
  /** For a command that takes minutes: its output goes to the terminal as it comes. */
  isShown?: boolean;
}

/** Runs the Supabase CLI and returns what it printed. */
export function runSupabase(args: string[], options: RunOptions = {}): Promise<string> {
  // Without --agent=no the CLI guesses who is calling, and may answer in another format.
  const allArgs = [cliScript(), ...args, '--agent=no'];
  const quiet = { DO_NOT_TRACK: '1', SUPABASE_NO_UPDATE_NOTIFIER: '1' };
  const env = { ...process.env, ...quiet, ...options.env };

  return new Promise((resolve, reject) => {
    const child = execFile(
      process.execPath,
      allArgs,
      { cwd: projectRoot, env, maxBuffer: Number.POSITIVE_INFINITY },
      (error, stdout, stderr) => {
        const reason = options.isShown ? '. Its reason is above.' : `:\n${stdout}${stderr}`;
        if (error) reject(new CliError(`\`supabase ${args[0]}\` failed${reason}`));
        else resolve(stdout);
      },
    );
    // Nobody can answer a question, so none may wait for an answer.
    child.stdin?.end();
    if (!options.isShown) return;
    child.stdout?.pipe(process.stdout);
    child.stderr?.pipe(process.stderr);
  });
}

const supabase = (...args: string[]) => runSupabase(args);

const withoutTls = (url: string) => `${url}?sslmode=disable`;

/** The SQL that turns one database's schema into another's, or '' if they are alike. */
export async function diffSchemas(from: string, to: string): Promise<string> {
  const urls = ['--from', withoutTls(from), '--to', withoutTls(to)];
  return (await supabase('db', 'diff', '--use-pg-delta', ...urls)).trim();
}

export function generateSchemaTypes(url: string): Promise<string> {
  return supabase('gen', 'types', '--schema=public', `--remote=${withoutTls(url)}`);
}

/** Runs the dashboard's security and performance advisors. */
export async function requireNoAdvisorWarnings(url: string): Promise<void> {
  // Only the JSON report names the tables and functions at fault.
  const flags = ['--severity=warning', '--fail-on=warning', '--output-format=json'];
  await supabase('issues', ...flags, `--remote=${withoutTls(url)}`);
}
