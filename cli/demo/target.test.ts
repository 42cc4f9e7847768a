import { expect, test } from 'vitest';
import { findDemoTarget } from './target.ts';

const local = {
  apiUrl: 'http://localhost:54321',
  dbUrl: 'postgresql://postgres:postgres@127.0.0.1:54322/postgres',
  secretKey: 'sb_secret_test',
};

test('a stack on loopback is accepted', async () => {
  expect(await findDemoTarget(local)).toEqual(local);
});

test.each([
  { apiUrl: 'https://project.example' },
  { apiUrl: 'http://127.0.0.1.example' },
  { dbUrl: 'postgresql://localhost:secret@db.example/postgres' },
])('%j is refused', async (change) => {
  await expect(findDemoTarget({ ...local, ...change })).rejects.toThrow(/not on loopback/);
});

test('half a target is refused', async () => {
  await expect(findDemoTarget({ apiUrl: local.apiUrl })).rejects.toThrow(/together/);
});
