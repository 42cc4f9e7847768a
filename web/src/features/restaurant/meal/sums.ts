import type { Order, PricedPortion } from './api';

export const priceOf = (lines: PricedPortion[]) =>
  lines.reduce((sum, { quantity, unit_price }) => sum + quantity * unit_price, 0);

export const portionsIn = (lines: { quantity: number }[]) =>
  lines.reduce((sum, { quantity }) => sum + quantity, 0);

/** What is to be paid for, with the same dish at the same price on one line whichever round had it. */
export function billLines(orders: Pick<Order, 'status' | 'lines'>[]) {
  const merged = new Map<string, PricedPortion & { key: string }>();
  for (const line of orders.flatMap(({ status, lines }) => (status === 'cancelled' ? [] : lines))) {
    const key = JSON.stringify([line.name, line.options, line.unit_price]);
    const quantity = line.quantity + (merged.get(key)?.quantity ?? 0);
    merged.set(key, { ...line, key, quantity, note: null });
  }
  return [...merged.values()];
}
