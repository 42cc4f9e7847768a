import { z } from 'zod';
import { runSupabase } from '../database/supabase-cli.ts';
import { CliError, messageOf } from '../errors.ts';
import { loopback } from '../process/ports.ts';

/** The two ways in which the Supabase CLI runs a local project. Each has its own flags. */
export const runtimes = {
  docker: {
    env: { SUPABASE_EXPERIMENTAL_STACK: '0' },
    start: ['start'],
    status: ['status', '--output=json'],
    // The mailbox's name and port on the containers' own network.
    smtpUrl: () => 'smtp://inbucket:1025',
  },
  native: {
    env: { SUPABASE_EXPERIMENTAL_STACK: '1' },
    // Without --eager, a service is downloaded and started by the first request for it.
    start: ['start', '--runtime=native', '--eager'],
    status: ['status', '--env', '--output-format=json'],
    smtpUrl: (publishedPort: number) => `smtp://${loopback}:${publishedPort}`,
  },
};

export type Runtime = keyof typeof runtimes;
const runtimeNames = Object.keys(runtimes) as Runtime[];

/** A service that is switched off has no entry. */
const variables = z.record(z.string(), z.unknown());

export interface RunningSupabase {
  runtime: Runtime;
  read(name: 'API_URL' | 'DB_URL' | 'MAILPIT_URL' | 'PUBLISHABLE_KEY' | 'SECRET_KEY'): string;
}

export async function askStatus(runtime: Runtime): Promise<RunningSupabase> {
  const { status, env } = runtimes[runtime];
  const given = variables.parse(JSON.parse(await runSupabase(status, { env })));
  return {
    runtime,
    read(name) {
      const value = given[name];
      if (typeof value === 'string') return value;
      throw new CliError(`\`supabase status\` gives no ${name}. Start Supabase with that service.`);
    },
  };
}

/** `supabase status` sees only the runtime that it is asked about. */
export async function findRunningSupabase(): Promise<RunningSupabase> {
  const answers: string[] = [];
  for (const runtime of runtimeNames) {
    try {
      return await askStatus(runtime);
    } catch (error) {
      answers.push(`For the runtime ${runtime}, ${messageOf(error).trim()}`);
    }
  }
  const advice = 'Supabase is not running. Start it with `npx tiem supabase`.';
  throw new CliError([advice, ...answers].join('\n\n'));
}
