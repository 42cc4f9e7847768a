import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from 'tar';
import { databaseUrl, withConnection } from '../../cli/postgres/connect.ts';
import { startPostgres } from '../../cli/postgres/server.ts';
import { createDataFolder } from '../../cli/stack/data-folder.ts';
import type { Sandbox } from '../support/cli.ts';

/** Makes a data folder from what capture.ts wrote, with the clock where it stood. Postgres is left running. */
export async function openReleasedData({ folder, ports }: Sandbox, archive: string) {
  await extract({ file: join(import.meta.dirname, archive), cwd: folder.root });
  const read = (name) => readFileSync(join(folder.root, name), 'utf8');
  const notes = JSON.parse(read('notes.json'));

  const logFile = createDataFolder(folder).log('postgres');
  const port = ports.db;
  const server = await startPostgres({ folder: folder.postgres, port, logFile, durable: false });
  await withConnection(databaseUrl(port, 'supabase_admin'), async (sql) => {
    await sql.unsafe(read('cluster.sql'));
    await sql`insert into private.clock (shift) values (${notes.at}::timestamptz - now())`;
    await sql`analyze`;
  });
  return { ...notes, server };
}
