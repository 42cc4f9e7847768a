import { rpc } from '../fixtures.ts';
import { key, type Payee } from '../payments/fixtures.ts';

export const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);

export const product = (item_id: string, quantity = 1) => ({
  item_kind: 'product',
  item_id,
  quantity,
});

export const freeLine = (unit_price: number, quantity = 1) => ({
  name: 'Quà',
  unit_price,
  quantity,
});

/** The arguments of `create_sale` at the payee's till. */
export const saleOf = ({ business_id, module }: Payee, lines: object[], more = {}) => ({
  business_id,
  module,
  lines,
  ...key(),
  ...more,
});

export const readSale = ({ owner }: Payee, sale_id: string) => rpc(owner, 'read_sale', { sale_id });

/** The owner sells, and reads the sale. */
export const sell = async (payee: Payee, lines: object[], more = {}) =>
  readSale(payee, await rpc(payee.owner, 'create_sale', saleOf(payee, lines, more)));

export const returnOf = (sale_id: string, id: string, quantity: number) => ({
  sale_id,
  lines: [{ id, quantity }],
  reason: 'Không vừa',
});
