import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { ownerSql } from '../../support/database.ts';
import { scratchClient } from '../support/scratch-stack.ts';

async function call(name: string, args?: object) {
  return (await scratchClient().rpc(name, args).throwOnError()).data;
}

describe('RPC arguments', () => {
  test.each([
    ['object', { a: [1, 'đ'] }],
    ['array', [{ a: 1 }, 2]],
    ['array', []],
    ['string', 'plain'],
    ['string', '12'],
    ['number', 12],
    ['boolean', false],
    [null, null],
  ])('a jsonb %s arrives as itself: %j', async (type, value) => {
    expect(await call('describe_json', { value })).toEqual({ type, value });
  });

  test.each([
    { ids: [randomUUID(), randomUUID()] },
    { ids: [] },
    { words: ['a,b', 'say "đ"', '', 'NULL', 'back\\slash'] },
    { mood: 'busy' },
    { moods: ['calm', 'busy'] },
    { flag: false },
    { flag: true },
    { at: '2026-12-21T08:30:00.123456+00:00' },
    { note: '007' },
  ])('%j arrives as sent, and the others take their defaults', async (args) => {
    expect(await call('echo', args)).toEqual({ note: 'none', ...args });
  });

  test('null is passed on, and does not mean the default', async () => {
    expect(await call('echo', { note: null, ids: null, mood: null, flag: null })).toEqual({});
  });
});

describe('RPC results', () => {
  test.each([
    ['give_void', null],
    ['give_null', null],
    ['give_bigint', 5_000_000_000],
    ['give_text', '{"not": "json"}'],
    ['give_list', [{ a: 1 }]],
    ['give_array', [1, 2]],
    ['give_row', { id: 1 }],
  ])('%s returns %j', async (name, expected) => {
    expect(await call(name)).toEqual(expected);
  });

  test('a table can be empty, and is filtered, ordered, paged and counted', async () => {
    expect(await call('give_table', { size: 0 })).toEqual([]);
    const { data, count } = await scratchClient()
      .rpc('give_table', { size: 9 }, { count: 'exact' })
      .gt('n', 2)
      .order('n', { ascending: false })
      .range(1, 1);
    expect({ data, count }).toEqual({ data: [{ n: 8, double: 16 }], count: 7 });
  });
});

describe('tables', () => {
  test('a row reads as Postgres itself writes it in JSON', async () => {
    const { data } = await scratchClient().from('samples').select().eq('id', 1).single();
    const [expected] = await ownerSql()`select to_json(s) from public.samples s where id = 1`;
    expect(data).toEqual(expected?.to_json);
    expect(data).toMatchObject({ at: '2026-12-21T08:30:00.25+00:00', price: 1.5 });
  });

  test.each([[{ a: 1 }], [[{ a: 1 }]], [[]], [[1, 2]], ['plain']])(
    'jsonb %j is stored as itself',
    async (doc) => {
      const samples = () => scratchClient().from('samples');
      await samples().delete().eq('id', 2).throwOnError();
      await samples()
        .insert({ id: 2, doc, words: ['a,b'], moods: ['busy'] })
        .throwOnError();
      await samples().update({ doc, words: [] }).eq('id', 2).throwOnError();
      const [row] = await ownerSql()`select doc, words from public.samples where id = 2`;
      expect(row).toEqual({ doc, words: [] });
    },
  );

  test.each([
    ['flag', 'eq', 'true'],
    ['doc', 'cs', '{"a":[1]}'],
    ['words', 'cs', '{x}'],
    ['moods', 'ov', '{calm}'],
    ['at', 'eq', '2026-12-21T08:30:00.25Z'],
    ['big', 'in', '(5000000000)'],
  ])('the filter %s=%s.%s finds the row', async (column, operator, value) => {
    const query = scratchClient().from('samples').select('id').filter(column, operator, value);
    expect((await query.throwOnError()).data).toEqual([{ id: 1 }]);
  });

  test('no answer has more than 1,000 rows', async () => {
    const { data, count } = await scratchClient().from('many').select('id', { count: 'exact' });
    expect([data?.length, count]).toEqual([1000, 1001]);
    expect(await call('give_table', { size: 1001 })).toHaveLength(1000);
  });
});

test('a filter on a phone keeps its plus sign', async () => {
  const phone = '+84912345678';
  const phones = () => scratchClient().from('phones').select();
  for (const query of [
    phones().eq('phone', phone),
    phones().in('phone', [phone, '+1']),
    phones().or(`phone.eq.${phone},phone.eq.x`),
  ]) {
    expect((await query.throwOnError()).data).toEqual([{ phone }]);
  }
});

test('a page of a volatile RPC comes with the count of all its rows', async () => {
  const page = scratchClient().rpc('give_volatile_rows', {}, { count: 'exact' }).range(10, 11);
  expect(await page).toMatchObject({ data: [{ n: 11 }, { n: 12 }], count: 30 });
});
