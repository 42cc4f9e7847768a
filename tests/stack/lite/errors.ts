import { readFileSync } from 'node:fs';
import type { SupabaseClient } from '@supabase/supabase-js';
import { expect, test } from 'vitest';
import { newUser, ownerSql } from '../../support/index.ts';
import { scratchClient } from '../support/scratch-stack.ts';
import { sandbox } from './stack.ts';

const signedInClient = async () => (await newUser()).client as SupabaseClient;

test.each([
  ['PT404', 404],
  ['PT409', 409],
  ['PT422', 422],
  ['PT429', 429],
  ['42501', 401],
  ['23505', 409],
  ['23514', 400],
  ['22023', 400],
  ['P0001', 400],
  ['P0002', 500],
  ['40001', 500],
])('a function that raises %s gives %i, with its detail and hint', async (code, expected) => {
  const { status, error } = await scratchClient().rpc('fail_with', { code });
  expect(error).toEqual({ code, message: 'the_key', details: 'the detail', hint: 'the hint' });
  expect(status).toBe(expected);
});

test('42501 is 403 for someone who is signed in', async () => {
  const { status, error } = await (await signedInClient()).rpc('fail_with', { code: '42501' });
  expect([status, error?.code]).toEqual([403, '42501']);
});

test.each([
  ['23505', 409, { id: 1 }],
  ['23503', 409, { id: 3, parent: 9 }],
  ['23514', 400, { id: 3, seats: 0 }],
  ['23502', 400, { id: 3, seats: null }],
  ['23P01', 400, { id: 3, during: '[2,3)' }],
  ['22P02', 400, { id: 'three' }],
])('a row that breaks a rule gives %s and %i', async (code, expected, row) => {
  const { status, error } = await scratchClient().from('slots').insert<object>(row);
  expect([error?.code, status]).toEqual([code, expected]);
});

test('an unknown table or function has the code that PostgREST gives it', async () => {
  expect((await scratchClient().from('nothing').select()).error?.code).toBe('PGRST205');
  expect((await scratchClient().rpc('nothing')).error?.code).toBe('PGRST202');
});

test('a write that `.single()` refuses is rolled back', async () => {
  const update = scratchClient().from('slots').update({ seats: 7 }).in('id', [1, 2]);
  expect((await update.select().single()).error?.code).toBe('PGRST116');
  expect(await ownerSql()`select from public.slots where seats = 7`).toHaveLength(0);
});

test("statements have hosted Supabase's time limits", async () => {
  expect((await scratchClient().rpc('time_limit')).data).toBe('3s');
  expect((await scratchClient().from('time_limits').select()).data).toEqual([{ time_limit: '3s' }]);
  expect((await (await signedInClient()).rpc('time_limit')).data).toBe('8s');
  expect((await scratchClient().rpc('oversleep')).error?.code).toBe('57014');
  expect((await scratchClient().rpc('sleep_with_leave')).data).toBe('rested');
});

test('a refusal goes to the log file, without a stack trace', async () => {
  await scratchClient().rpc('fail_with', { code: 'PT418' });
  const log = readFileSync(sandbox.folder.log('api'), 'utf8');
  expect(log).toContain('PT418 the_key');
  expect(log.slice(log.indexOf('PT418'))).not.toMatch(/^\s+at /m);
});
