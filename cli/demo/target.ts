import { CliError } from '../errors.ts';
import { findRunningSupabase } from '../supabase-start/runtimes.ts';
import type { DemoTarget } from './load.ts';

async function askSupabaseCli(): Promise<DemoTarget> {
  const { read } = await findRunningSupabase();
  return { apiUrl: read('API_URL'), dbUrl: read('DB_URL'), secretKey: read('SECRET_KEY') };
}

/** The demo's password is public, and one of its accounts is an Admin. */
export function requireLoopback(url: string): void {
  if (!URL.canParse(url)) throw new CliError('The API and the database must be given as URLs.');
  const { hostname } = new URL(url);
  // The driver reads a list of hosts, and not all of it as a URL parser does.
  const isOneHost = !/,|%2c/i.test(url);
  if (isOneHost && /^(localhost|127(\.\d{1,3}){3}|\[::1\])$/.test(hostname)) return;
  throw new CliError(`The demo is for this machine only, and "${hostname}" is not on loopback.`);
}

/** The stack that the flags name, or else the one that `supabase start` is running. */
export async function findDemoTarget(flags: Partial<DemoTarget>): Promise<DemoTarget> {
  const { apiUrl, dbUrl, secretKey } = flags;
  if ((apiUrl || dbUrl) && !(apiUrl && dbUrl && secretKey)) {
    throw new CliError('Give --api-url, --db-url and --secret-key together, or none of them.');
  }
  const target =
    apiUrl && dbUrl && secretKey ? { apiUrl, dbUrl, secretKey } : await askSupabaseCli();
  requireLoopback(target.apiUrl);
  requireLoopback(target.dbUrl);
  return target;
}
