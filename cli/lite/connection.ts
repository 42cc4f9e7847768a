import { createPostgresConnection, type PostgresConnection } from '@supabase/lite/postgres';
import { keepCatalogue } from './catalogue.ts';
import { keepJsonArguments } from './json-arguments.ts';
import { prepareStatements } from './prepared-statements.ts';
import { setRequestSettings } from './request-settings.ts';
import { runRequestsLikePostgrest } from './requests.ts';
import { countRowsOfEveryRpc } from './rpc-counts.ts';
import { postgrestTypes } from './value-types.ts';

/**
 * After a crash of Postgres, the driver sends what is left of a transaction down the closed
 * connection, or down the one that replaced it. So the API ends, and is started again.
 */
function exitOnLostConnection() {
  console.error('The connection to Postgres was lost.');
  process.exit(1);
}

/** Lite's connection to Postgres, mended wherever it differs from hosted Supabase. */
export async function connectLite(url: string, searchPath: string[]): Promise<PostgresConnection> {
  const connection = createPostgresConnection({
    url,
    postgresOptions: {
      types: postgrestTypes,
      connection: { search_path: searchPath.join(', ') },
      // The driver closes no connection itself, so every close is a loss.
      max_lifetime: null,
      onclose: exitOnLostConnection,
    },
  });

  // In any other state, Lite's first request grants the API roles everything on every table.
  Object.assign(connection, { rlsState: 'active' });
  runRequestsLikePostgrest(connection);
  keepJsonArguments(connection);
  countRowsOfEveryRpc(connection);
  setRequestSettings(connection);
  const forgetStatements = prepareStatements(connection);
  const forgetCatalogue = keepCatalogue(connection);
  // Every DDL command sends this notice.
  await connection.driver.listen('pgrst', () => {
    forgetStatements();
    forgetCatalogue();
  });
  return connection;
}
