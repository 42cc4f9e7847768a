import { expect, it } from 'vitest';
import { billLines, priceOf } from './sums';

const pho = (quantity: number, unit_price = 60_000, options: string[] = []) => ({
  position: 1,
  name: 'Phở',
  note: 'Không hành',
  options,
  quantity,
  unit_price,
});

it('merges rounds, keeps prices and options apart, and leaves out what was cancelled', () => {
  const lines = billLines([
    { status: 'served', lines: [pho(1), pho(1, 60_000, ['Tái'])] },
    { status: 'cancelled', lines: [pho(9)] },
    { status: 'new', lines: [pho(2), pho(1, 65_000)] },
  ]);
  expect(lines.map(({ quantity }) => quantity)).toEqual([3, 1, 1]);
  expect(priceOf(lines)).toBe(305_000);
});
