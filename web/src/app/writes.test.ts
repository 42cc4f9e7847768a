// What keeps every form and button on the kit. tests/e2e/routes/forms.spec.ts tries them in a browser.
import { expect, test } from 'vitest';

const sources = Object.entries(
  import.meta.glob<string>(['../features/**/*.{ts,tsx}', '!**/*.test.*'], {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
);
const filesWith = (pattern: RegExp) =>
  sources.filter(([, text]) => pattern.test(text)).map(([path]) => path);

test.each([
  ['writes a table except through data/rows.ts', /\.(insert|update|upsert)\(|\.delete\(\)/],
  ['starts a write that a double click would start again', /\buseMutation\b/],
  ['makes its own idempotency key', /idempotency_key(: | = )crypto/],
  ['has a form outside the kit', /\buseForm\(/],
])('no page %s', (_, pattern) => {
  expect(sources.length).toBeGreaterThan(500);
  expect(filesWith(pattern)).toEqual([]);
});
