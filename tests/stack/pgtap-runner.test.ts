import { afterAll, expect, test } from 'vitest';
import { databaseUrl } from '../../cli/postgres/connect.ts';
import { startScratchPostgres } from '../../cli/postgres/scratch.ts';
import { installPgtap } from '../support/pgtap/install.ts';
import { runPgtap } from '../support/pgtap/run.ts';

const postgres = await startScratchPostgres();
afterAll(postgres.stop);
const url = await postgres.createDatabase('runner');
await installPgtap(databaseUrl(postgres.port, 'supabase_admin', 'runner'));

const run = (body: string) =>
  runPgtap(url, { path: 'a.test.sql', text: `begin;\n${body}\nrollback;` });

test.each([
  'create extension if not exists pgtap; select plan(1); select pass(); select * from finish();',
  'select no_plan(); select ok(n > 0) from generate_series(1, 3) n; select * from finish();',
])('passes: %s', async (body) => {
  await run(body);
});

test.each([
  ["select plan(1); select is(1, 2, 'sums');", /not ok 1 - sums[\s\S]*have: 1[\s\S]*want: 2/],
  ['select plan(2); select pass();', /Planned 2 tests and ran 1/],
  ['select plan(1); select pass(); select pass();', /Planned 1 tests and ran 2/],
  ['select no_plan(); select pass();', /Planned no tests and ran 1/],
  ['select plan(1); select pass(); select 1 / 0;', /a\.test\.sql:2: division by zero/],
  ['select 1;', /No test ran/],
])('fails: %s', async (body, diagnostics) => {
  await expect(run(body)).rejects.toThrow(diagnostics);
});
