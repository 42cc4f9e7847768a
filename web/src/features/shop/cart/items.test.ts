import { expect, it } from 'vitest';
import { readItems, withQuantity } from './items';

const [pot, cup] = [crypto.randomUUID(), crypto.randomUUID()];
const line = (variant_id: string, quantity: number) => ({ variant_id, quantity });

it('changes a line in its place, caps it, and drops it at 0', () => {
  const cart = [line(pot, 1), line(cup, 2)];
  expect(withQuantity(cart, pot, 500)).toEqual([line(pot, 99), line(cup, 2)]);
  expect(withQuantity(cart, pot, 0)).toEqual([line(cup, 2)]);
});

it('keeps what is sound of a damaged cart, and no price', () => {
  const stored = [null, line('x', 1), line(cup, 1.5), line(pot, 1), { ...line(pot, 3), price: 1 }];
  expect(readItems(JSON.stringify(stored))).toEqual([line(pot, 3)]);
});

it.each([undefined, '', '{', '{}', 'null'])('reads %j as an empty cart', (stored) => {
  expect(readItems(stored)).toEqual([]);
});
