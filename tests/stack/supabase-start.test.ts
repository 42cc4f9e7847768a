// `tiem supabase` and `tiem demo`, against a stand-in for the Supabase CLI's two runtimes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { afterAll, afterEach, expect, onTestFinished, test } from 'vitest';
import { applyMigrations, readMigrations } from '../../cli/database/migrations.ts';
import { runSupabase } from '../../cli/database/supabase-cli.ts';
import { isListening, loopbackUrl } from '../../cli/process/ports.ts';
import { projectPath, projectRoot } from '../../cli/project.ts';
import { runtimes } from '../../cli/supabase-start/runtimes.ts';
import { callFunction } from '../api/fixtures.ts';
import { createSandbox } from '../support/cli.ts';
import { linkIn, ownerSql, persona, uniqueEmail, waitFor, waitForMail } from '../support/index.ts';
import { selectStack } from '../support/stack.ts';
import { projectRef, startManagementApi } from './support/management-api.ts';
import { startSupabaseStandIn } from './support/supabase-stand-in.ts';

const sandbox = await createSandbox();
const supabase = await startSupabaseStandIn(sandbox);
const webUrl = loopbackUrl(sandbox.ports.web);
const { API_URL, DB_URL, MAILPIT_URL, PUBLISHABLE_KEY, SECRET_KEY } = supabase.variables;
selectStack({
  webUrl,
  apiUrl: API_URL,
  dbUrl: DB_URL,
  mailUrl: MAILPIT_URL,
  publishableKey: PUBLISHABLE_KEY,
  secretKey: SECRET_KEY,
});

afterEach(async () => {
  await supabase.stop();
  supabase.calls.length = 0;
  rmSync(supabase.secretsFile, { force: true });
});
afterAll(async () => {
  await supabase.dispose();
  await sandbox.dispose();
});

function tiem(...args: string[]) {
  const env = { ...sandbox.env, ...supabase.env };
  const child = spawn(process.execPath, [projectPath('cli/bin.js'), ...args], { env });
  onTestFinished(() => void child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const ended = once(child, 'close').then(([code]) => ({ code, output }));
  const isReady = () => {
    if (child.exitCode !== null) throw new Error(output);
    return output.includes('Press Ctrl-C');
  };
  return { child, ended, ready: () => waitFor('the command', isReady, 240) };
}

const changes = () =>
  supabase.calls.filter(({ args }) => args[0] !== 'status').map((c) => `${c.runtime} ${c.args[0]}`);

async function expectInvitationToArrive() {
  const email = uniqueEmail();
  const { accessToken } = await persona('admin');
  const invited = await callFunction('create-admin-user', accessToken, { email, role: 'Editor' });
  expect(invited.status).toBe(200);
  expect(linkIn(await waitForMail(email))).toContain(`${webUrl}/invitation#`);
}

/** A push shows what the real CLI makes of the variables that `start` was given. */
async function expectAuthToLinkToTheApp(given: Record<string, string>) {
  const { project, env } = await startManagementApi();
  const overrides = Object.entries(given).filter(([name]) => name.startsWith('SUPABASE_AUTH_'));
  await runSupabase(['config', 'push', '--yes', `--remote=${projectRef}`], {
    env: { ...Object.fromEntries(overrides), ...env },
  });
  expect(project.auth).toMatchObject({
    site_url: webUrl,
    uri_allow_list: `${webUrl}/**,http://localhost:${sandbox.ports.web}/**`,
  });
}

test('from nothing, it starts Supabase in Docker with the demo, mail and the web app', async () => {
  const run = tiem('supabase');
  await run.ready();
  expect(changes()).toEqual(['docker start']);
  await expectAuthToLinkToTheApp(supabase.calls.find(({ args }) => args[0] === 'start').env);
  expect(await applyMigrations(DB_URL, readMigrations(projectRoot))).toEqual([]);
  expect(await (await fetch(`${webUrl}/src/main.tsx`)).text()).toContain('createRoot');
  await expectInvitationToArrive();

  // Auth finds a user by the first two, and cannot read one with a null in the others.
  const crowd = await ownerSql()`
    select from auth.users u join profiles p using (id)
    where u.email like 'customer-%' and instance_id = '00000000-0000-0000-0000-000000000000'
      and aud = 'authenticated' and u.role = 'authenticated' and u.created_at = p.created_at
      and (u.updated_at, confirmation_token, recovery_token, email_change, email_change_token_new) is not null`;
  expect(crowd).toHaveLength(80);

  run.child.kill('SIGINT');
  expect(await run.ended).toEqual({
    code: 0,
    output: expect.stringContaining('`npx supabase stop`'),
  });
  expect(await isListening(sandbox.ports.web)).toBe(false);
  expect((await tiem('demo').ended).output).toContain('It is there already.');
});

test('a native stack that was started by hand is restarted once, to get its secrets', async () => {
  await supabase.start('native');
  expect((await tiem('demo').ended).output).toContain(`Loading the demo into ${API_URL}`);
  expect((await tiem('supabase', '--runtime=docker').ended).output).toContain(
    'running with the runtime native',
  );

  const run = tiem('supabase', '--web=none');
  await run.ready();
  await expectInvitationToArrive();
  run.child.kill('SIGINT');
  await run.ended;

  const secrets = readFileSync(supabase.secretsFile, 'utf8');
  expect((await tiem('supabase', '--setup-only').ended).code).toBe(0);
  expect(readFileSync(supabase.secretsFile, 'utf8')).toBe(secrets);
  expect(changes()).toEqual(['native stop', 'native start']);
});

test('a mail server that does not answer is named, and the next run goes on', async () => {
  const setUp = () => tiem('supabase', '--runtime=native', '--setup-only', '--no-demo').ended;
  writeFileSync(supabase.secretsFile, 'SMTP_URL=smtps://me:secret@smtp.example.com:465');
  expect(await setUp()).toEqual({
    code: 1,
    output: expect.stringContaining('The functions cannot use the server of SMTP_URL'),
  });
  writeFileSync(supabase.secretsFile, '');
  expect((await setUp()).code).toBe(0);
});

test('`tiem demo` says how to start a Supabase that is not running', async () => {
  expect(await tiem('demo').ended).toEqual({
    code: 1,
    output: expect.stringContaining('Start it with `npx tiem supabase`'),
  });
});

test.each(Object.entries(runtimes))('the real CLI has the flags for %s', async (_, runtime) => {
  const env = { ...(await startManagementApi()).env, ...runtime.env };
  for (const [command, ...flags] of [runtime.start, runtime.status]) {
    const help = await runSupabase([command, '--help'], { env });
    for (const flag of flags) expect(help).toMatch(new RegExp(`^ +${flag.split('=')[0]}[ ,]`, 'm'));
  }
});
