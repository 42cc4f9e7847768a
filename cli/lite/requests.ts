import type { PostgresConnection } from '@supabase/lite/postgres';
import { sql } from 'kysely';
import postgres from 'postgres';
import { errorResponse } from './errors.ts';

/** Hosted Supabase's limits. The service role inherits the longer one there. */
const statementTimeout = (role: string) => (role === 'anon' ? '3s' : '8s');

/** Like PostgREST, lets a function's own `set statement_timeout` replace the role's. */
const setTimeLimit = (role: string, calledFunction = '') => sql`
  select set_config('statement_timeout', coalesce((
    select split_part(setting, '=', 2) from pg_proc, unnest(proconfig) setting
    where proname = ${calledFunction} and pronamespace = 'public'::regnamespace
      and setting like 'statement_timeout=%' limit 1
  ), ${statementTimeout(role)}), true)`;

class Refusal extends Error {
  constructor(readonly response: Response) {
    super(response.statusText);
  }
}

/** Wraps the transaction of each Data API request: its time limit, rollback and errors. */
export function runRequestsLikePostgrest(connection: PostgresConnection): void {
  const withContext = connection.withContext.bind(connection);

  connection.withContext = async (context, work, options) => {
    if (!context || context.storage) return withContext(context, work, options);
    const { role } = context.auth as { role: string };

    const guardedWork: typeof work = async (db) => {
      await setTimeLimit(role, options?.rpc?.path.replace('/rpc/', '')).execute(db);
      const result = await work(db);
      // Lite would commit a write that it then refuses, such as `.single()` on two rows.
      if (result instanceof Response && result.status === 406) throw new Refusal(result);
      return result;
    };

    // Outside Storage, the work is a Data API handler, whose result is the response.
    type Result = Awaited<ReturnType<typeof work>>;
    try {
      return await withContext(context, guardedWork, options);
    } catch (error) {
      if (error instanceof Refusal) return error.response as Result;
      // `raise sqlstate 'PGRST'` describes its own response, which Lite builds correctly.
      if (!(error instanceof postgres.PostgresError) || error.code === 'PGRST') throw error;
      console.error(`${role}: ${error.code} ${error.message}\n${error.where ?? ''}`.trimEnd());
      return errorResponse(error, role) as Result;
    }
  };
}
