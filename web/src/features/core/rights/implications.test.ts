import { expect, test } from 'vitest';
import { implicationsFrom } from './implications';

const { brings, sourcesOf } = implicationsFrom(
  [
    { permission: 'a.edit', implied: 'a.read', at_most: 'all' },
    { permission: 'a.pick', implied: 'a.read', at_most: 'own' },
    { permission: 'a.read', implied: 'a.staff', at_most: 'all' },
    { permission: 'a.read', implied: 'b.files', at_most: 'all' },
  ],
  (key) => key[0],
);

test('a permission brings others step by step', () => {
  expect(brings('a.edit')).toEqual(['a.read', 'a.staff', 'b.files']);
  expect(brings('a.staff')).toEqual([]);
});

test('a narrow scope brings nothing in another module', () => {
  expect(brings('a.edit', 'own')).toEqual(['a.read', 'a.staff']);
  expect(brings('a.pick')).toEqual(['a.read', 'a.staff']);
});

test('the sources of a permission are the grants that bring it', () => {
  expect(sourcesOf('b.files', { 'a.edit': 'all', 'a.read': 'own', 'b.files': 'all' })).toEqual([
    'a.edit',
  ]);
});
