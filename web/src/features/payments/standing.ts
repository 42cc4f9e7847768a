import type { Bill } from './checkout/api';
import { billStateNames } from './names';

export const standingNames = {
  ...billStateNames,
  free: { vi: 'Không phải trả', en: 'Nothing to pay' },
};

/**
 * A bill's state as people would put it. One whose goods all came back was not cancelled by
 * anybody, and one that was all written off was not paid.
 */
export const standingOf = ({ state, amount, paid }: Pick<Bill, 'state' | 'amount' | 'paid'>) =>
  amount === 0 || (state === 'paid' && paid === 0) ? 'free' : state;
