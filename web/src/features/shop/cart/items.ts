import { isId } from '@/shared/routing/is-id';

/** All that a cart keeps. Names and prices come from the database each time. */
export type Item = { variant_id: string; quantity: number };

export const mostItems = 50;
const mostOfOne = 99;

const isItem = (item: Partial<Item> | null): item is Item =>
  isId(String(item?.variant_id)) && Number.isInteger(item?.quantity);

/** Keeps a line in its place, and drops one whose quantity is 0. */
export function withQuantity(items: Item[], variant_id: string, wanted: number): Item[] {
  const line = { variant_id, quantity: Math.min(wanted, mostOfOne) };
  const at = items.findIndex((item) => item.variant_id === variant_id);
  return (at < 0 ? [...items, line] : items.with(at, line))
    .filter(({ quantity }) => quantity > 0)
    .slice(0, mostItems);
}

/** Whatever the browser has stored, as a cart that the database accepts. */
export function readItems(stored: string | undefined): Item[] {
  try {
    const parsed: (Partial<Item> | null)[] = JSON.parse(stored ?? '[]');
    return parsed
      .filter(isItem)
      .reduce<Item[]>((items, item) => withQuantity(items, item.variant_id, item.quantity), []);
  } catch {
    return [];
  }
}
