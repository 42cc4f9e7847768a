import type { Bill } from './checkout/api';
import { billStateNames } from './names';

export const standingNames = {
  ...billStateNames,
  free: { vi: 'Không phải trả', en: 'Nothing to pay' },
  refunded: { vi: 'Đã hoàn tiền', en: 'Refunded' },
};

type Sums = Pick<Bill, 'state' | 'amount' | 'paid' | 'refunded'>;

/**
 * A bill's state as people would put it. One whose goods all came back was not cancelled by
 * anybody, and one that was all written off or given back is not paid.
 */
export function standingOf({ state, amount, paid, refunded }: Sums) {
  if (state === 'paid' && paid === refunded) return paid > 0 ? 'refunded' : 'free';
  return amount === 0 ? 'free' : state;
}
