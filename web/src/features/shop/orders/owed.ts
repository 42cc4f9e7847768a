import type { Order } from './api';

type Sums = Pick<Order, 'status' | 'paid' | 'refunded' | 'shipping_fee'>;

/** What must still go back of an order whose refund is due. A return owes the goods alone. */
export const owedBack = ({ status, paid, refunded, shipping_fee }: Sums) =>
  paid - refunded - (status === 'returned' ? shipping_fee : 0);
