// `npm run test:prove`: supabase/tests/ as `supabase test db` runs it, without the demo and then with it.
import { spawnSync } from 'node:child_process';
import { databaseUrl } from '../../../cli/postgres/connect.ts';
import { startPostgres } from '../../../cli/postgres/server.ts';
import { projectPath } from '../../../cli/project.ts';
import { createSandbox } from '../cli.ts';
import { installPgtap } from './install.ts';

const { folder, ports, start, run, dispose } = await createSandbox();

/** Only Postgres runs meanwhile, so that upkeep does not act on what a test is counting. */
async function prove(prepare = async () => {}) {
  await run('stop');
  const logFile = folder.log('postgres');
  const server = await startPostgres({
    folder: folder.postgres,
    port: ports.db,
    logFile,
    durable: false,
  });
  await prepare();
  const { status, error } = spawnSync(
    'pg_prove',
    ['--dbname', databaseUrl(ports.db, 'postgres'), '--ext', '.pg', '--ext', '.sql', '-r', '.'],
    { cwd: projectPath('supabase/tests'), stdio: 'inherit' },
  );
  await server.stop();
  if (error) throw new Error('This needs pg_prove and psql on the PATH.', { cause: error });
  if (status !== 0) process.exitCode = 1;
}

try {
  console.log('Without the demo:');
  await start(['--web=none', '--no-demo']);
  await prove(() => installPgtap(databaseUrl(ports.db, 'supabase_admin')));

  console.log('With the demo:');
  await start(['--web=none']);
  await prove();
} finally {
  await dispose();
}
