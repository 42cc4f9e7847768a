import { expect, test } from 'vitest';
import { safeNext } from './next';

test('a path on this site is kept with its query', () => {
  expect(safeNext('/w/toc-dep/services?page=2')).toBe('/w/toc-dep/services?page=2');
});

test.each([
  null,
  'https://other.example/a',
  '//other.example/a',
  '/\\other.example/a',
  '/\t/other.example/a',
  '/.//other.example/a',
  'javascript:alert(1)',
  '//',
])('%j leads home', (next) => expect(safeNext(next)).toBe('/'));
