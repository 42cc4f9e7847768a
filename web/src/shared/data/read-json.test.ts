import { afterEach, expect, test, vi } from 'vitest';
import { z } from 'zod/mini';
import { readJson } from './read-json';

const schema = z.object({ due: z.number() });
const answer = (data: unknown, error: unknown = null) => Promise.resolve({ data, error });

afterEach(() => vi.restoreAllMocks());

test('gives what the schema names, and bears a key that a newer database has added', async () => {
  expect(await readJson(schema, answer({ due: 5, owed: 0 }))).toEqual({ due: 5 });
});

test.for([{ due: '5' }, { due: null }, {}, null])('refuses %j, and logs why', async (data) => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  await expect(readJson(schema, answer(data))).rejects.toMatchObject({ kind: 'unexpected' });
  expect(log).toHaveBeenCalledOnce();
});

test('passes on the refusal of a request', async () => {
  const refused = answer(null, { code: 'PT404', message: 'bill_not_found' });
  await expect(readJson(schema, refused)).rejects.toMatchObject({ key: 'bill_not_found' });
});
