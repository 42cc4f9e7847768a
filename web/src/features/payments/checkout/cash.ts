import type { BillPayment } from './api';

const notes = [50_000, 100_000, 500_000];

/** What a customer is likely to hand over: the amount, rounded up to each usual banknote. */
export const likelyTenders = (amount: number) => [
  ...new Set([amount, ...notes.map((note) => Math.ceil(amount / note) * note)]),
];

export const changeOf = ({ tendered, amount }: Pick<BillPayment, 'tendered' | 'amount'>) =>
  (tendered ?? amount) - amount;
