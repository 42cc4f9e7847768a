import { createHash } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyMigrations, readMigrations } from '../../cli/database/migrations.ts';
import {
  databaseUrl,
  type LoginRole,
  type Sql,
  withConnection,
} from '../../cli/postgres/connect.ts';
import { ensurePlatform } from '../../cli/postgres/platform.ts';
import { startPostgres } from '../../cli/postgres/server.ts';
import { freePort } from '../../cli/process/ports.ts';
import { filesUnder, projectRoot } from '../../cli/project.ts';

/** `tenth` has the same business 1 as `full`, with a tenth of its history and of everyone else. */
export type DataSet = 'full' | 'tenth';

/** The API serves the database `postgres`, so the pages see all the data. */
export const dataUrl = (port: number, role: LoginRole, dataSet: DataSet = 'full') =>
  databaseUrl(port, role, dataSet === 'full' ? 'postgres' : dataSet);

const dataFolder = join(import.meta.dirname, 'data');
const dataFiles = filesUnder(dataFolder, /\.sql$/).map((name) => ({
  name,
  text: readFileSync(join(dataFolder, name), 'utf8'),
}));

// All the data stays in memory, and each query on one core.
const settings = `
  shared_buffers = 3GB
  maintenance_work_mem = 512MB
  max_parallel_workers_per_gather = 0
  max_wal_size = 8GB
  wal_level = minimal
  max_wal_senders = 0
  autovacuum = off`;

/** Sets the product's clock to the moment at which the data ends. */
export const setClock = (sql: Sql) => sql`
  insert into private.clock (shift) values (bench.now() - now())
  on conflict (is_only_row) do update set shift = excluded.shift`;

/** Loading is several times faster when the plain indexes are built afterwards. */
async function withoutIndexes(sql: Sql, work: () => Promise<void>) {
  const indexes = await sql`
    select indexrelid::regclass::text as name, pg_get_indexdef(indexrelid) as definition
    from pg_index i join pg_class c on c.oid = indrelid
    where relnamespace::regnamespace::text in ('public', 'private')
      and not exists (select from pg_constraint where conindid = indexrelid)`;
  for (const { name } of indexes) await sql.unsafe(`drop index ${name}`);
  await work();
  for (const { definition } of indexes) await sql.unsafe(definition);
}

async function load(port: number, dataSet: DataSet, scale: number) {
  await applyMigrations(dataUrl(port, 'postgres', dataSet), readMigrations(projectRoot));
  await withConnection(dataUrl(port, 'supabase_admin', dataSet), async (sql) => {
    await sql.unsafe(
      `set session_replication_role = replica; set work_mem = '256MB'; set bench.scale = ${scale}`,
    );
    await withoutIndexes(sql, async () => {
      for (const { name, text } of dataFiles) {
        console.error(`Loading ${dataSet}: ${name}`);
        await sql.unsafe(text);
      }
    });
    await sql`drop table bench.history cascade`;
    await sql`vacuum (freeze, analyze)`;
    await sql`checkpoint`;
  });
}

/** A Postgres with both data sets. What `folder` holds is used again if it was made from the same SQL. */
export async function startBenchPostgres(folder: string, scale: number) {
  const cluster = join(folder, 'postgres');
  const stampFile = join(folder, 'stamp');
  const stamp = createHash('sha256')
    .update(JSON.stringify([scale, dataFiles, readMigrations(projectRoot)]))
    .digest('hex');
  const isLoaded = existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp;
  const port = await freePort();
  const start = () =>
    startPostgres({ folder: cluster, logFile: join(folder, 'postgres.log'), port, durable: false });

  if (!isLoaded) {
    for (const path of [stampFile, cluster]) rmSync(path, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    // Under root, Postgres may run as another user.
    chmodSync(folder, 0o711);
    await (await start()).stop();
    writeFileSync(join(cluster, 'postgresql.auto.conf'), settings);
  }

  const server = await start();
  try {
    if (!isLoaded) {
      await ensurePlatform(port);
      await withConnection(
        databaseUrl(port, 'supabase_admin', 'template1'),
        (sql) => sql`create database tenth template postgres owner postgres`,
      );
      await load(port, 'tenth', scale / 10);
      await load(port, 'full', scale);
      writeFileSync(stampFile, stamp);
    }
  } catch (error) {
    await server.stop();
    throw error;
  }
  return { port, stop: () => server.stop() };
}
