import { afterAll, beforeAll } from 'vitest';
import { createApiClient } from '../../../cli/api-client.ts';
import { databaseUrl, type Sql, withConnection } from '../../../cli/postgres/connect.ts';
import { startPostgres } from '../../../cli/postgres/server.ts';
import { updateDatabase } from '../../../cli/stack/backend.ts';
import { createDataFolder } from '../../../cli/stack/data-folder.ts';
import { createSandbox, type Sandbox } from '../../support/cli.ts';
import { selectStack, stack } from '../../support/stack.ts';

export const bareFlags = ['--web=none', '--no-demo'];

type Prepare = (sql: Sql) => Promise<unknown>;

async function prepareDatabase({ folder, ports }: Sandbox, prepare: Prepare): Promise<void> {
  const logFile = createDataFolder(folder).log('postgres');
  const server = await startPostgres({
    folder: folder.postgres,
    port: ports.db,
    logFile,
    durable: false,
  });
  try {
    await updateDatabase(ports.db);
    await withConnection(databaseUrl(ports.db, 'postgres'), prepare);
  } finally {
    await server.stop();
  }
}

/** Gives a test file a bare stack of its own. `prepare` runs before the API first sees the database. */
export async function scratchStack(prepare?: Prepare): Promise<Sandbox> {
  const sandbox = await createSandbox();
  afterAll(sandbox.dispose);
  beforeAll(async () => {
    if (prepare) await prepareDatabase(sandbox, prepare);
    selectStack((await sandbox.start(bareFlags)).status);
  });
  return sandbox;
}

/** Without the product's types, since scratch tables are not among them. */
export const scratchClient = (key = stack().publishableKey) => createApiClient(stack().apiUrl, key);
