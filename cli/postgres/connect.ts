import postgres from 'postgres';
import { loopback } from '../process/ports.ts';

export type Sql = postgres.Sql;

/** `postgres` owns the application, as on hosted Supabase. `supabase_admin` is the superuser. */
export type LoginRole = 'postgres' | 'supabase_admin';

/** The well-known password of `supabase start`. The server listens on loopback only. */
export const localPassword = 'postgres';

export function databaseUrl(port: number, role: LoginRole, database = 'postgres'): string {
  return `postgresql://${role}:${localPassword}@${loopback}:${port}/${database}`;
}

/** Runs `work` on a single connection, which is closed afterwards. */
export async function withConnection<T>(url: string, work: (sql: Sql) => Promise<T>): Promise<T> {
  const sql = postgres(url, { max: 1, onnotice: () => {} });
  try {
    return await work(sql);
  } finally {
    await sql.end({ timeout: 1 });
  }
}
