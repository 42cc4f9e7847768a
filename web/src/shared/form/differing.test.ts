import { expect, test } from 'vitest';
import { differing } from './differing';

test('short texts stay whole', () => {
  expect(differing('Cắt tóc nam', 'Cắt tóc nữ')).toEqual(['Cắt tóc nam', 'Cắt tóc nữ']);
});

test('long texts are cut to their difference and its surroundings', () => {
  const around = (length: number, middle: string) =>
    'a'.repeat(length) + middle + 'z'.repeat(length);
  expect(differing(around(500, 'họ'), around(500, ''))).toEqual([
    `…${around(80, 'họ')}…`,
    `…${around(80, '')}…`,
  ]);
});
