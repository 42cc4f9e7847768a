import type postgres from 'postgres';
import { type Account, demoEmail } from './personas.ts';

export type Stage = ReturnType<typeof createStage>;
type Sql = postgres.TransactionSql;

/** The one value that a query returns. */
export async function valueFrom(query: PromiseLike<postgres.Row[]>): Promise<string> {
  const [row] = await query;
  if (!row) throw new Error('The demo expected a row, and the query returned none.');
  return Object.values(row)[0];
}

/** Lets the demo play each person in turn, in one transaction, under the rules that bind them. */
export function createStage(sql: Sql) {
  const idOf = (account: Account) =>
    valueFrom(sql`select id from auth.users where email = ${demoEmail(account)}`);

  async function become(role: string, userId: string): Promise<void> {
    const claims = JSON.stringify({ role, sub: userId || undefined });
    await sql`
      select set_config('role', ${role}, true), set_config('request.jwt.claims', ${claims}, true),
        set_config('request.jwt.claim.sub', ${userId}, true)`;
  }

  async function play<T>(role: string, userId: string, act: (sql: Sql) => Promise<T>): Promise<T> {
    await become(role, userId);
    const result = await act(sql);
    await become('none', '');
    return result;
  }

  return {
    /** As the database owner. */
    sql,
    idOf,
    as: async <T>(account: Account, act: (sql: Sql) => Promise<T>) =>
      play('authenticated', await idOf(account), act),
    /** As an Edge Function, with the secret key. */
    asService: <T>(act: (sql: Sql) => Promise<T>) => play('service_role', '', act),
  };
}
