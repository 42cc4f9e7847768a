// Writes a released version's data to an archive: `tsx tests/upgrade/capture.ts <file>`, while that
// version runs on TIEM_DATA_DIR with a fresh demo. It stops that stack.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { create } from 'tar';
import { createStage } from '../../cli/demo/stage.ts';
import { databaseUrl, withConnection } from '../../cli/postgres/connect.ts';
import { locatePostgres } from '../../cli/postgres/locate.ts';
import { startPostgres } from '../../cli/postgres/server.ts';
import { requireReady, stopStack } from '../../cli/stack/control.ts';
import { dataFolder } from '../../cli/stack/data-folder.ts';
import { selectStack } from '../support/stack.ts';
import { readFigures } from './figures.ts';
import { leaveOpenWork } from './open-work.ts';

const folder = dataFolder();
const { status } = requireReady(folder);
selectStack(status);
const work = await leaveOpenWork();
const figures = await readFigures();

// With no upkeep to send it, this invitation's mail stays in the queue.
await stopStack(folder);
const port = Number(new URL(status.dbUrl).port);
const logFile = folder.log('postgres');
const server = await startPostgres({ folder: folder.postgres, port, logFile, durable: false });
const queuedMailTo = 'queued@example.test';
await withConnection(status.dbUrl, (connection) =>
  connection.begin((transaction) =>
    createStage(transaction).as(
      'shop-admin',
      (sql) => sql`
        select invite_member(b.id, ${queuedMailTo}, array[r.id]) from businesses b, roles r
        where b.slug = 'gom-moc-dat-nau' and r.key = 'shop.staff'`,
    ),
  ),
);

const programs = await locatePostgres();
const dump = (program, flag) =>
  execFileSync(join(programs, program), ['-d', databaseUrl(port, 'supabase_admin'), flag], {
    encoding: 'utf8',
    maxBuffer: Number.POSITIVE_INFINITY,
  });
const cluster = [
  dump('pg_dumpall', '--roles-only'),
  'alter database postgres owner to postgres;',
  dump('pg_dump', '--rows-per-insert=500'),
].join('\n');
await server.stop();

const write = (name, text) => writeFileSync(join(folder.root, name), text);
// Without psql's own commands, and the role that every new cluster has.
write('cluster.sql', cluster.replace(/^(\\(un)?restrict .*|CREATE ROLE supabase_admin;)$/gm, ''));
write('notes.json', JSON.stringify({ at: new Date(), work, figures, queuedMailTo }));
await create({ file: process.argv[2], cwd: folder.root, gzip: { level: 9 }, portable: true }, [
  'cluster.sql',
  'notes.json',
  'files',
  'keys.json',
  'vnpay-sandbox.json',
]);
