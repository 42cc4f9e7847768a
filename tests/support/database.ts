import postgres from 'postgres';
import { stack } from './stack.ts';

const pools = new Map<string, postgres.Sql>();

/** SQL as the database owner, past RLS: for fixtures, and to see what a request really did. */
export function ownerSql(): postgres.Sql {
  const { dbUrl } = stack();
  // Idle connections close by themselves, so that no test has to.
  const pool = pools.get(dbUrl) ?? postgres(dbUrl, { max: 5, idle_timeout: 1, onnotice: () => {} });
  pools.set(dbUrl, pool);
  return pool;
}
