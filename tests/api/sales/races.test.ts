import { beforeAll, expect, it } from 'vitest';
import { newUser, ownerSql } from '../../support/index.ts';
import { inParallel, inserterFor, rpc, statuses } from '../fixtures.ts';
import { overlap } from '../overlap.ts';
import { key } from '../payments/fixtures.ts';
import {
  address,
  cartOf,
  checkOut,
  newShop,
  type Shop,
  stocked,
  stockOf,
} from '../shop/fixtures.ts';
import { freeLine, product, readSale, returnOf, saleOf, sell } from './fixtures.ts';

let shop: Shop;
beforeAll(async () => {
  shop = await newShop();
});

const send = (name: string, args: object) => shop.owner.client.rpc(name, args);

/** A sale as SQL that can be held open. */
const selling =
  (lines: object[], parkedId = null) =>
  (sql) =>
    sql`select create_sale(${shop.business_id}, 'shop', ${sql.json(lines)}, gen_random_uuid(), parked_id => ${parkedId}) as answer`;

/** What the second request hears, after it has waited for the first. */
async function refusalOf(...meeting: Parameters<typeof overlap>) {
  const [, second, waited] = await overlap(...meeting);
  expect(waited).toBe(true);
  return second.error?.message;
}

it('gives the last unit to the till or the web shop, whichever is first', async () => {
  const buyer = await newUser();
  const [a, b] = [await stocked(shop, 1), await stocked(shop, 1)];
  const ordering = (sql) => sql`
    select place_shop_order(${shop.business_id}, ${sql.json(cartOf([b]))}, ${sql.json(address)}, 'cod', gen_random_uuid()) as answer`;

  expect(await refusalOf(shop.owner, selling([product(a)]), checkOut(shop, buyer, [a]))).toBe(
    'shop_out_of_stock',
  );
  expect(await refusalOf(buyer, ordering, send('create_sale', saleOf(shop, [product(b)])))).toBe(
    'sale_out_of_stock',
  );
  expect([await stockOf(a), await stockOf(b)]).toEqual([0, 0]);
});

it('takes a line back once', async () => {
  const variant = await stocked(shop, 1);
  const sale = await sell(shop, [product(variant), freeLine(5000)]);

  for (const { id } of sale.lines) {
    const taken = returnOf(sale.id, id, 1);
    const returning = (sql) =>
      sql`select return_sale_lines(${sale.id}, ${sql.json(taken.lines)}, 'Lỗi', gen_random_uuid()) as answer`;
    const again = send('return_sale_lines', { ...taken, ...key() });
    expect(await refusalOf(shop.owner, returning, again)).toBe('sale_return_exceeds_line');
  }
  expect(await readSale(shop, sale.id)).toMatchObject({ returned: 205_000, due: 0 });
  expect(await stockOf(variant)).toBe(1);
});

it('gives back exactly the line when its units come back all at once', async () => {
  const sale = await sell(shop, [freeLine(33_333, 7)], { discount: { percent: 10, reason: 'A' } });
  const unit = returnOf(sale.id, sale.lines[0].id, 1);
  const results = await inParallel(9, () => send('return_sale_lines', { ...unit, ...key() }));
  expect(statuses(results)).toEqual([...Array(7).fill(200), 409, 409]);
  expect(await readSale(shop, sale.id)).toMatchObject({ total: 209_998, returned: 209_998 });
});

it('sells a parked sale at one of two tills', async () => {
  const parked = { module: 'shop', name: 'Áo đỏ', cart: {} };
  const parked_id = await inserterFor(shop)('parked_sales', parked);
  const lines = [freeLine(1000)];
  const again = send('create_sale', saleOf(shop, lines, { parked_id }));
  expect(await refusalOf(shop.owner, selling(lines, parked_id), again)).toBe(
    'sale_no_longer_parked',
  );
});

it('makes one sale of a request that is sent several times at once', async () => {
  const variant = await stocked(shop, 9);
  const request = saleOf(shop, [product(variant)]);
  const ids = await inParallel(5, () => rpc(shop.owner, 'create_sale', request));
  expect(new Set(ids).size).toBe(1);
  expect(await stockOf(variant)).toBe(8);
});

it('counts codes up with no gap, among sales that are refused after they got theirs', async () => {
  const fresh = await newShop();
  const results = await inParallel(20, (index) =>
    fresh.owner.client.rpc(
      'create_sale',
      saleOf(fresh, [freeLine(1000)], { seen_total: index % 4 ? 1000 : 1 }),
    ),
  );
  expect(statuses(results)).toEqual([...Array(15).fill(200), ...Array(5).fill(409)]);
  const sales =
    await ownerSql()`select code from sales where business_id = ${fresh.business_id} order by code`;
  expect(sales.map(({ code }) => code)).toEqual(
    Array.from({ length: 15 }, (_, index) => `HD${String(index + 1).padStart(4, '0')}`),
  );
});

it.each([
  ['amount_exceeds_due', { amount: 70_000 }],
  ['due_changed', { amount: 30_000, seen_due: 100_000 }],
])('refuses a second collection of one debt with %s', async (refusal, second) => {
  const { owner, business_id, module } = shop;
  const customer_id = await rpc(owner, 'save_customer', { business_id, module, name: 'Hoa' });
  for (const price of [60_000, 40_000]) await sell(shop, [freeLine(price)], { customer_id });

  const collecting = (sql) =>
    sql`select collect_debt(${customer_id}, 'cash', 70000, gen_random_uuid()) as answer`;
  const again = send('collect_debt', { customer_id, method: 'cash', ...second, ...key() });
  expect(await refusalOf(owner, collecting, again)).toBe(refusal);
  const { data } = await owner.client.from('sale_debts').select().eq('customer_id', customer_id);
  expect(data).toMatchObject([{ sales: 1, due: 30_000 }]);
});
