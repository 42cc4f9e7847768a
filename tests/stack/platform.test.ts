import { afterAll, describe, expect, test } from 'vitest';
import { applyMigrations, newMigration } from '../../cli/database/migrations.ts';
import { withConnection } from '../../cli/postgres/connect.ts';
import { startScratchPostgres } from '../../cli/postgres/scratch.ts';

const postgres = await startScratchPostgres();
afterAll(postgres.stop);
const url = await postgres.createDatabase('platform');

const run = (text: string) => withConnection(url, (sql) => sql.unsafe(text));

describe('the role postgres, as on hosted Supabase', () => {
  test.each([
    'create table public.a (id uuid references auth.users)',
    'create policy p on storage.objects using (false); drop policy p on storage.objects',
    `create trigger t before update on auth.users
      for each row execute function suppress_redundant_updates_trigger()`,
    'create extension pg_trgm with schema extensions',
    'set role anon; set role authenticated; set role service_role',
  ])('may %s', async (text) => {
    await run(text);
  });

  test.each([
    'create table auth.extra ()',
    'create index on storage.objects (owner)',
    'alter table auth.users add column extra text',
    'create function storage.extra() returns int return 1',
    'drop table auth.flow_state',
    'set role supabase_auth_admin',
    'alter role postgres superuser',
  ])('may not %s', async (text) => {
    await expect(run(text)).rejects.toMatchObject({ code: '42501' });
  });
});

test('Vietnamese changes case and sorts by its letters', async () => {
  const [row] = await run(`
    select lower('TÓC ĐẸP'), array(select unnest('{em,Đào,bé,Ánh,Zô}'::text[]) order by 1) as sorted`);
  expect(row).toEqual({ lower: 'tóc đẹp', sorted: ['Ánh', 'bé', 'Đào', 'em', 'Zô'] });
});

test('migrations apply once, and one that fails leaves nothing behind', async () => {
  const first = newMigration('20300101000000', 'first', 'create table public.one ();');
  const second = (text: string) => newMigration('20300102000000', 'second', text);
  const good = second('create table public.two ();');

  await expect(
    applyMigrations(url, [first, second(`${good.text}\nselect 1 / 0;`)]),
  ).rejects.toThrow('20300102000000_second.sql:2: division by zero');
  expect(await applyMigrations(url, [first, good])).toEqual([good]);
  expect(await applyMigrations(url, [first, good])).toEqual([]);
  await expect(applyMigrations(url, [first])).rejects.toThrow('this version of Tiệm lacks it');
});
