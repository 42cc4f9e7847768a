import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse } from 'smol-toml';
import { z } from 'zod';
import { applyMigrations, readMigrations } from '../database/migrations.ts';
import { runSupabase } from '../database/supabase-cli.ts';
import { requireLoopback } from '../demo/target.ts';
import { functionSettings, isForVnpay } from '../doctor/api.ts';
import { CliError, messageOf } from '../errors.ts';
import { projectRoot } from '../project.ts';
import type { StackStatus } from '../stack/run-file.ts';
import { completeSecrets } from './function-secrets.ts';
import {
  askStatus,
  findRunningSupabase,
  type RunningSupabase,
  type Runtime,
  runtimes,
} from './runtimes.ts';

const inWorkdir = (path: string) =>
  join(resolve(projectRoot, process.env.SUPABASE_WORKDIR ?? '.'), path);

function publishedSmtpPort(): number {
  const config = parse(readFileSync(inWorkdir('supabase/config.toml'), 'utf8'));
  const { data } = z.object({ local_smtp: z.object({ smtp_port: z.number() }) }).safeParse(config);
  if (data) return data.local_smtp.smtp_port;
  throw new CliError('Set smtp_port under [local_smtp] in supabase/config.toml.');
}

export function statusOf({ read }: RunningSupabase, webUrl: string): StackStatus {
  const [apiUrl, dbUrl] = [read('API_URL'), read('DB_URL')];
  for (const url of [apiUrl, dbUrl]) requireLoopback(url);
  return {
    webUrl,
    apiUrl,
    dbUrl,
    mailUrl: read('MAILPIT_URL'),
    publishableKey: read('PUBLISHABLE_KEY'),
    secretKey: read('SECRET_KEY'),
  };
}

/** Why the functions could not send mail, if they could not. */
async function functionsProblem(
  status: StackStatus,
  siteUrl?: string,
): Promise<string | undefined> {
  const found = await functionSettings({
    SUPABASE_URL: status.apiUrl,
    SUPABASE_PUBLISHABLE_KEY: status.publishableKey,
    SUPABASE_SECRET_KEY: status.secretKey,
  }).catch(messageOf);
  if (typeof found === 'string') return `do not answer: ${found}`;
  const missing = found.missing.filter((name) => !isForVnpay(name));
  if (missing.length > 0) return `lack ${missing.join(', ')}`;
  if (found.siteUrl !== siteUrl) return `have the SITE_URL ${found.siteUrl}`;
  return found.smtpError ? `cannot use the server of SMTP_URL (${found.smtpError})` : undefined;
}

/** Has Supabase running with every migration, and with functions that can send mail. */
export async function startSupabase(chosen: Runtime | undefined, webUrl: string) {
  const running = await findRunningSupabase().catch(() => undefined);
  const runtime = chosen ?? running?.runtime ?? 'docker';
  if (running && running.runtime !== runtime) {
    throw new CliError(
      `Supabase is running with the runtime ${running.runtime}. Leave out --runtime to use it, ` +
        `or stop it with \`${stopCommand(running.runtime)}\`.`,
    );
  }

  const { start, smtpUrl } = runtimes[runtime];
  const file = inWorkdir('supabase/functions/.env');
  const { hasChanged, siteUrl } = completeSecrets(file, {
    SITE_URL: webUrl,
    SMTP_URL: smtpUrl(publishedSmtpPort()),
  });
  const env = {
    ...runtimes[runtime].env,
    // config.toml names the usual port. The links in Auth's mail must lead to the one in use.
    SUPABASE_AUTH_SITE_URL: webUrl,
    SUPABASE_AUTH_ADDITIONAL_REDIRECT_URLS: `${webUrl}/**,${webUrl.replace('127.0.0.1', 'localhost')}/**`,
  };

  let status = running && statusOf(running, webUrl);
  // Supabase reads the functions' secrets only when it starts.
  if (status && (hasChanged || (await functionsProblem(status, siteUrl)))) {
    console.log('Stopping Supabase, to give the functions their secrets. Its data is kept…');
    await runSupabase(['stop'], { env, isShown: true });
    status = undefined;
  }
  if (!status) {
    console.log(`Starting Supabase with the runtime ${runtime}…`);
    await runSupabase(start, { env, isShown: true }).catch((error) => {
      if (runtime === 'native') throw error;
      throw new CliError(`${messageOf(error)}\nWithout Docker, add --runtime native.`);
    });
    status = statusOf(await askStatus(runtime), webUrl);
    const problem = await functionsProblem(status, siteUrl);
    if (problem) {
      throw new CliError(
        `The functions ${problem}.\nTheir secrets are in ${file}. Supabase is still running; run this command again once that is mended.`,
      );
    }
  }

  // `supabase start` migrates only a new database.
  await applyMigrations(status.dbUrl, readMigrations(projectRoot));
  return { runtime, status };
}

export const stopCommand = (runtime: Runtime) =>
  `${runtime === 'native' ? 'SUPABASE_EXPERIMENTAL_STACK=1 ' : ''}npx supabase stop`;
