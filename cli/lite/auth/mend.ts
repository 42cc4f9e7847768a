import type { Sql } from '../../postgres/connect.ts';

export type Body = Record<string, unknown>;

export interface Auth {
  /** Asks Lite, with the headers and the query of the request that is being mended. */
  ask(method: 'GET' | 'POST' | 'PUT', path: string, body?: Body): Promise<Response>;
  sql: Sql;
  accessToken: string;
}

/** Answers one request as hosted Auth does, out of requests that Lite gets right. */
export type Mend = (auth: Auth, body: Body) => Promise<Response>;

export const refusal = (status: number, code: string, message: string) =>
  Response.json({ code: status, error_code: code, msg: message }, { status });

export async function accountWith(sql: Sql, email: unknown) {
  const [account] = await sql<{ hash: string | null; is_confirmed: boolean }[]>`
    select encrypted_password as hash, email_confirmed_at is not null as is_confirmed
    from auth.users where email = ${String(email).toLowerCase().replaceAll('\0', ' ')}`;
  return account;
}
