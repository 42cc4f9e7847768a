import { expect, test } from 'vitest';
import { merge } from './merge';

const base = { name: 'Gội', price: '80.000', tags: ['a', 'b'], grants: { x: 'all', y: 'own' } };

test('each side keeps the fields that it changed', () => {
  expect(merge(base, { ...base, name: 'Gội đầu' }, { ...base, price: '90.000' })).toEqual({
    merged: { ...base, name: 'Gội đầu', price: '90.000' },
    clashing: [],
  });
});

test('a field that both changed clashes and keeps what was typed, unless they agree', () => {
  const [mine, theirs] = [
    { ...base, name: 'Cắt', price: '1' },
    { ...base, name: 'Cắt', price: '2' },
  ];
  expect(merge(base, mine, theirs)).toEqual({ merged: mine, clashing: ['price'] });
});

test('what the other took out of a list or a map does not come back', () => {
  const mine = { ...base, tags: ['a', 'b', 'c'], grants: { x: 'all', y: 'own', z: 'all' } };
  const theirs = { ...base, tags: ['b', 'd'], grants: { y: 'all' } };
  expect(merge(base, mine, theirs)).toStrictEqual({
    merged: { ...base, tags: ['b', 'c', 'd'], grants: { y: 'all', z: 'all' } },
    clashing: [],
  });
});

test('a day and a time are never taken from different people', () => {
  const at = { day: '2027-03-01', time: '09:00', note: '' };
  const together = [['day', 'time']];
  const theirs = { ...at, day: '2027-03-02' };
  expect(merge(at, { ...at, time: '10:00' }, theirs, together).clashing).toEqual(['day', 'time']);
  expect(merge(at, { ...at, note: 'x' }, theirs, together).merged).toEqual({
    ...theirs,
    note: 'x',
  });
});
