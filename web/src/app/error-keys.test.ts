import { expect, test } from 'vitest';
import type { ErrorTexts } from '../shared/errors/error-texts';

const sources = import.meta.glob<string>(
  ['../../../supabase/schemas/**/*.sql', '../../../supabase/functions/**/*.ts', '!**/*.test.ts'],
  { query: '?raw', import: 'default', eager: true },
);
const modules = import.meta.glob<ErrorTexts>('../features/*/errors.ts', {
  import: 'default',
  eager: true,
});
const translated = Object.values(modules).flatMap((texts) => Object.keys(texts));

const keysRaisedBy = (call: RegExp) =>
  Object.values(sources).flatMap((source) => [...source.matchAll(call)].map((match) => match[1]));

test.each([
  ['private.fail', /private\.fail\(\s*'\w+',\s*'(\w+)'/g],
  ['private.refuse', /private\.refuse\(\s*'(\w+)'/g],
  ['ApiError', /new ApiError\(\s*\d+,\s*'\w+',\s*'(\w+)'/g],
])('every key of %s has a text', (_name, call) => {
  const raised = new Set(keysRaisedBy(call));
  expect(raised.size).toBeGreaterThan(0);
  expect([...raised].filter((key) => !translated.includes(key ?? ''))).toEqual([]);
});

test('no two modules translate the same key', () => {
  expect(translated.filter((key, index) => translated.indexOf(key) !== index)).toEqual([]);
});
