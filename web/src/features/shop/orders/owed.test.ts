import { expect, test } from 'vitest';
import { owedBack } from './owed';

const sums = { paid: 190_000, refunded: 50_000, shipping_fee: 35_000 };

test('a cancelled order owes back its shipping, and a returned one does not', () => {
  expect(owedBack({ ...sums, status: 'cancelled' })).toBe(140_000);
  expect(owedBack({ ...sums, status: 'returned' })).toBe(105_000);
});
