import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import postgres from 'postgres';
import { afterAll, expect, test } from 'vitest';
import { withConnection } from '../../cli/postgres/connect.ts';
import { isListening } from '../../cli/process/ports.ts';
import { currentRun } from '../../cli/stack/run-file.ts';
import { createSandbox, type RunningStack } from '../support/cli.ts';
import { newUser, signIn, waitFor } from '../support/index.ts';
import { selectStack } from '../support/stack.ts';
import { bareFlags } from './support/scratch-stack.ts';

const sandbox = await createSandbox();
afterAll(sandbox.dispose);

let latest: RunningStack | undefined;

async function start(flags = bareFlags): Promise<RunningStack> {
  latest = await sandbox.start(flags, { ownGroup: true });
  selectStack(latest.status);
  return latest;
}

/** The stack that the test before left running, or else a new one. */
const anyStack = () => (latest && currentRun(sandbox.folder) ? latest : start());

const signalGroup = ({ process: { pid } }: RunningStack, signal: string) =>
  process.kill(-Number(pid), signal);
const allPortsAreClosed = async () =>
  !(await Promise.all(Object.values(sandbox.ports).map(isListening))).includes(true);
const postgresPid = () =>
  Number.parseInt(readFileSync(join(sandbox.folder.postgres, 'postmaster.pid'), 'utf8'), 10);

test('start serves the app, status describes it, and Ctrl-C stops everything', async () => {
  const running = await start(['--no-demo']);
  const { webUrl, apiUrl, mailUrl } = running.status;
  await waitFor('the addresses', () => running.output().includes(webUrl));
  expect(await (await fetch(`${webUrl}/src/main.tsx`)).text()).toContain(apiUrl);
  expect((await fetch(mailUrl)).status).toBe(200);
  expect(JSON.parse((await sandbox.run('status', '--json')).stdout)).toEqual({
    webUrl: `http://127.0.0.1:${sandbox.ports.web}`,
    apiUrl: `http://127.0.0.1:${sandbox.ports.api}`,
    dbUrl: `postgresql://postgres:postgres@127.0.0.1:${sandbox.ports.db}/postgres`,
    mailUrl: `http://127.0.0.1:${sandbox.ports.mail}`,
    publishableKey: expect.stringMatching(/^sb_publishable_/),
    secretKey: expect.stringMatching(/^sb_secret_/),
  });
  expect((await sandbox.run('start')).stderr).toContain('already running');

  signalGroup(running, 'SIGINT');
  expect(await running.exited).toEqual([0, null]);
  expect(await allPortsAreClosed()).toBe(true);
  expect(await sandbox.run('status', '--json')).toMatchObject({ ok: false, stdout: '' });
});

test('data and keys survive a stop, and a kill -9 of the CLI with or without Postgres', async () => {
  let running = await anyStack();
  const { status } = running;
  const endings = [
    () => sandbox.run('stop'),
    () => {
      process.kill(postgresPid(), 'SIGKILL');
      signalGroup(running, 'SIGKILL');
    },
    () => running.process.kill('SIGKILL'),
  ];

  for (const end of endings) {
    const { id, email, password } = await newUser();
    await end();
    await running.exited;
    running = await start();
    expect(running.status).toEqual(status);
    expect((await signIn(email, password)).id).toBe(id);
  }

  running.process.kill('SIGKILL');
  await waitFor('the orphans to stop by themselves', allPortsAreClosed);
});

test('Postgres and the API start again after a crash, and no request is left waiting', async () => {
  const running = await anyStack();
  const { email, password, client } = await newUser();
  const locker = postgres(running.status.dbUrl, { max: 1 });
  await locker.unsafe('begin; lock table public.profiles');
  // More than the API has connections, so that some wait in Postgres and some in the driver.
  const requests = Array.from({ length: 15 }, async () => (await client.rpc('my_access')).status);
  await waitFor('the requests to wait', async () => {
    const waiting = await locker`select from pg_locks where not granted`;
    return waiting.length === 10;
  });
  process.kill(postgresPid(), 'SIGKILL');

  expect(await Promise.all(requests)).toEqual(Array(15).fill(0));
  await locker.end({ timeout: 0 });
  for (const part of ['Postgres', 'The API']) {
    await waitFor('the restart', () => running.output().includes(`${part} stopped unexpectedly`));
  }
  await waitFor('a sign-in', () => signIn(email, password).catch(() => false));
});

test('a changed migration stops the start, until a reset', async () => {
  const { status } = await anyStack();
  await withConnection(
    status.dbUrl,
    (sql) => sql`update supabase_migrations.schema_migrations set statements = '{"select 1"}'`,
  );
  await sandbox.run('stop');

  const { ok, stderr } = await sandbox.run('start', ...bareFlags);
  expect(ok).toBe(false);
  expect(stderr).toMatch(/_core\.sql was applied .* has since changed[\s\S]*tiem reset/);
  expect(await allPortsAreClosed()).toBe(true);

  await sandbox.run('reset');
  await start();
});

test('reset leaves a running stack empty and ready', async () => {
  await anyStack();
  const { email, password } = await newUser();
  expect((await sandbox.run('reset')).ok).toBe(true);
  await expect(signIn(email, password)).rejects.toThrow(/invalid login/i);
  await newUser({ email });
});
