import type { PostgresConnection } from '@supabase/lite/postgres';
import { type Kysely, type RawBuilder, sql } from 'kysely';
import { timeLimitOfFunction, timeLimitOfRole } from './time-limits.ts';

type Db = Kysely<unknown>;

interface Caller {
  auth?: { role?: string; uid?: string | null; jwt?: object | null };
  storage?: { operation?: string };
}

interface Call {
  method: string;
  path: string;
  requestHeaders?: object;
}

async function setLocally(
  db: Db,
  settings: Record<string, string | RawBuilder<unknown>>,
): Promise<void> {
  const calls = Object.entries(settings).map(
    ([name, value]) => sql`set_config(${sql.lit(name)}, ${value}, true)`,
  );
  await sql`select ${sql.join(calls)}`.execute(db);
}

/** A request's settings as PostgREST makes them. Lite's own have no time limit. */
export function setRequestSettings(connection: PostgresConnection): void {
  Object.assign(connection, {
    applyJwtSessionContext(db: Db, { auth, storage }: Caller) {
      const role = auth?.role || 'anon';
      return setLocally(db, {
        role,
        'request.jwt.claim.sub': auth?.uid ?? '',
        'request.jwt.claim.role': role,
        'storage.operation': storage?.operation ?? '',
        ...(!storage && { statement_timeout: timeLimitOfRole(role) }),
        ...(auth?.jwt && { 'request.jwt.claims': JSON.stringify(auth.jwt) }),
      });
    },
    applyRpcRequestGucs: (db: Db, { method, path, requestHeaders = {} }: Call) =>
      setLocally(db, {
        'response.status': '',
        'response.headers': '',
        'request.method': method,
        'request.path': path,
        'request.headers': JSON.stringify(requestHeaders),
        statement_timeout: timeLimitOfFunction(path.replace('/rpc/', '')),
      }),
  });
}
