import type { PostgresConnection } from '@supabase/lite/postgres';

/**
 * On every request, Lite searches each view's SQL once for each of its columns, for casts to types
 * that only its own tests have. The views' foreign keys are worked out before the SQL is dropped.
 */
export function dropViewDefinitions(connection: PostgresConnection): void {
  const introspect = connection.introspect.bind(connection);

  connection.introspect = async (options) => {
    const catalogue = await introspect(options);
    for (const view of catalogue.views) view.sql = '';
    return catalogue;
  };
}
