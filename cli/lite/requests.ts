import type { PostgresConnection } from '@supabase/lite/postgres';
import postgres from 'postgres';
import { errorResponse } from './errors.ts';

class Refusal extends Error {
  constructor(readonly response: Response) {
    super(response.statusText);
  }
}

/** Wraps the transaction of each Data API request: its rollback and errors. */
export function runRequestsLikePostgrest(connection: PostgresConnection): void {
  const withContext = connection.withContext.bind(connection);

  connection.withContext = async (context, work, options) => {
    if (!context || context.storage) return withContext(context, work, options);
    const { role } = context.auth as { role: string };

    const guardedWork: typeof work = async (db) => {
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
