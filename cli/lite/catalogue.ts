import type { PostgresConnection } from '@supabase/lite/postgres';

/**
 * Like PostgREST, reads the catalogue once for each schema. Lite would never read it again, and while
 * it has none, each waiting request would read its own.
 * Returns what to call when the schema has changed.
 */
export function keepCatalogue(connection: PostgresConnection): () => void {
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
  return forget;
}
