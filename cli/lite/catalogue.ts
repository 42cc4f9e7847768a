import type { PostgresConnection } from '@supabase/lite/postgres';

/**
 * Like PostgREST, reads the catalogue once after each `notify pgrst`, which every DDL command sends.
 * Lite would never read it again, and while it has none, each waiting request would read its own.
 */
export async function followSchemaChanges(connection: PostgresConnection): Promise<void> {
  const introspect = connection.introspect.bind(connection);
  let catalogue: ReturnType<typeof introspect> | undefined;
  const forget = () => {
    catalogue = undefined;
  };

  connection.introspect = (options) => {
    if (!options?.useCache) return introspect(options);
    if (!catalogue) {
      catalogue = introspect();
      catalogue.catch(forget);
    }
    return catalogue;
  };
  await connection.driver.listen('pgrst', forget);
}
