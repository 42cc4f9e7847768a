import type { PostgresConnection } from '@supabase/lite/postgres';

/** The driver never drops a statement, so texts beyond these run unprepared. The app has far fewer. */
export const mostPrepared = 2000;

/**
 * Like PostgREST, prepares each request's statements. So Postgres settles on the generic plans that
 * it would use on a hosted project, and a query that they make slow is slow here too.
 * Returns what to call when the schema has changed.
 */
export function prepareStatements({ driver }: PostgresConnection): () => void {
  // A statement whose columns have changed cannot run again, so each schema has its own texts.
  let schemaVersion = 0;
  const prepared = new Set<string>();

  const reserve = driver.reserve.bind(driver);
  driver.reserve = async () => {
    const reserved = await reserve();
    const unsafe = reserved.unsafe.bind(reserved);
    reserved.unsafe = (statement, values, options) => {
      const text = `${statement}\n-- schema ${schemaVersion}`;
      if (prepared.size < mostPrepared) prepared.add(text);
      return unsafe(text, values, { prepare: prepared.has(text), ...options });
    };
    return reserved;
  };

  return () => {
    schemaVersion += 1;
  };
}
