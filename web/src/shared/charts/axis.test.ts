import { expect, test } from 'vitest';
import { axisTicks, formatTick } from './axis';

test.each([
  [[0], [0, 1, 2, 3]],
  [[7], [0, 2, 4, 6, 8]],
  [[36], [0, 10, 20, 30, 40]],
  [[2_890_000], [0, 1_000_000, 2_000_000, 3_000_000]],
  [
    [-200_000, 850_000],
    [-500_000, 0, 500_000, 1_000_000],
  ],
])('the axis for %j is %j', (values, ticks) => expect(axisTicks(values)).toEqual(ticks));

test('a tick is written as each language shortens it', () => {
  const ticks = [40, 500_000, 1_500_000, 2_000_000_000];
  expect(ticks.map((tick) => formatTick(tick, 'vi'))).toEqual(['40', '500k', '1,5tr', '2\u00a0tỷ']);
  expect(ticks.map((tick) => formatTick(tick, 'en'))).toEqual(['40', '500K', '1.5M', '2B']);
});
