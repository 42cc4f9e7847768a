import { beforeAll, describe, expect, it } from 'vitest';
import { newUser, ownerSql, type TestUser } from '../../support/index.ts';
import { inParallel, rpc, statuses } from '../fixtures.ts';
import { overlap } from '../overlap.ts';
import { key } from '../payments/fixtures.ts';
import {
  address,
  cartOf,
  checkOut,
  newShop,
  newVoucher,
  orderOf,
  type Shop,
  stocked,
  stockOf,
} from './fixtures.ts';

let shop: Shop;
let buyers: TestUser[];
beforeAll(async () => {
  shop = await newShop();
  buyers = await inParallel(20, () => newUser());
});

const discountsBy = async (voucherId: string) =>
  (await ownerSql()`select discount::int from shop_orders where voucher_id = ${voucherId}`).map(
    (order) => order.discount,
  );

it('gives the last unit to one of 20 parallel checkouts', async () => {
  const last = await stocked(shop, 1);
  const results = await inParallel(20, (index) => checkOut(shop, buyers[index], [last]));
  expect(statuses(results)).toEqual([200, ...Array(19).fill(409)]);
  expect(new Set(results.flatMap(({ error }) => error?.message ?? []))).toEqual(
    new Set(['shop_out_of_stock']),
  );
  expect(await stockOf(last)).toBe(0);
});

/** checkOut(), as SQL that can be held open. */
const checkingOut =
  (variants: string[], { voucher_id = null, idempotency_key = crypto.randomUUID() } = {}) =>
  (sql) =>
    sql`
    select place_shop_order(
      ${shop.business_id}, ${sql.json(cartOf(variants))}, ${sql.json(address)}, 'cod', ${idempotency_key}, ${voucher_id}
    ) as answer`;

it('refuses the last unit while another checkout is taking it', async () => {
  const last = await stocked(shop, 1);
  const [, second] = await overlap(
    buyers[0],
    checkingOut([last]),
    checkOut(shop, buyers[1], [last]),
  );
  expect(second.error?.message).toBe('shop_out_of_stock');
});

it('refuses a one-use voucher while another order is using it', async () => {
  const variants = [await stocked(shop, 1), await stocked(shop, 1)];
  const voucher_id = await newVoucher(shop, { max_uses: 1 });
  const [, second] = await overlap(
    buyers[0],
    checkingOut([variants[0]], { voucher_id }),
    checkOut(shop, buyers[1], [variants[1]], { voucher_id }),
  );
  expect(second.error?.message).toBe('shop_voucher_refused');
  expect(await discountsBy(voucher_id)).toEqual([50_000]);
});

it('holds a per-customer limit likewise, and for that customer alone', async () => {
  const variants = [await stocked(shop, 5), await stocked(shop, 5)];
  const voucher_id = await newVoucher(shop, { max_uses_per_customer: 1 });
  const [, second] = await overlap(
    buyers[0],
    checkingOut([variants[0]], { voucher_id }),
    checkOut(shop, buyers[0], [variants[1]], { voucher_id }),
  );
  expect(second.error?.message).toBe('shop_voucher_refused');
  expect(await discountsBy(voucher_id)).toEqual([50_000]);
  expect((await checkOut(shop, buyers[1], variants, { voucher_id })).status).toBe(200);
});

it('does not deadlock two checkouts that reach the same two products in opposite order', async () => {
  // Whichever way round a checkout takes its products, in one round it holds the other's next.
  for (const isReversed of [false, true]) {
    const pair = [await stocked(shop, 9), await stocked(shop, 9)].sort();
    const [one, other] = isReversed ? pair.toReversed() : pair;
    const [, second] = await overlap(
      buyers[2],
      checkingOut([one]),
      checkOut(shop, buyers[3], pair),
      checkingOut([other]),
    );
    expect(second.error).toBeNull();
    expect(await Promise.all(pair.map(stockOf))).toEqual([7, 7]);
  }
});

it('places one order when its request is repeated before the first has ended', async () => {
  const variant = await stocked(shop, 9);
  const same = key();
  const [first, second] = await overlap(
    buyers[4],
    checkingOut([variant], same),
    checkOut(shop, buyers[4], [variant], same),
  );
  expect(second.data).toBe(first);
  expect(await stockOf(variant)).toBe(8);
});

it('gives stock and voucher back once when buyer and shop cancel together', async () => {
  const variant = await stocked(shop, 3);
  const voucher_id = await newVoucher(shop, {});
  await checkOut(shop, buyers[6], [variant], { voucher_id });
  const { data: order_id } = await checkOut(shop, buyers[5], [variant], { voucher_id });

  const [, second] = await overlap(
    buyers[5],
    (sql) => sql`select cancel_shop_order(${order_id}) as answer`,
    shop.owner.client.rpc('cancel_shop_order', { order_id }),
  );
  expect(second.error?.message).toBe('shop_illegal_move');
  expect(await stockOf(variant)).toBe(2);
  expect(await ownerSql()`select used from shop_vouchers where id = ${voucher_id}`).toEqual([
    { used: 1 },
  ]);
});

describe('cash that meets a cancellation', () => {
  async function placed() {
    const { data: order_id } = await checkOut(shop, buyers[7], [await stocked(shop, 1)]);
    const [{ bill_id }] = await ownerSql()`select bill_id from shop_orders where id = ${order_id}`;
    return { order_id, bill_id };
  }

  it('is owed back if it came first', async () => {
    const { order_id, bill_id } = await placed();
    const [, cancellation] = await overlap(
      shop.owner,
      (sql) => sql`select collect_cash(${bill_id}, gen_random_uuid(), 1000) as answer`,
      buyers[7].client.rpc('cancel_shop_order', { order_id }),
    );
    expect(cancellation.error).toBeNull();
    expect(await orderOf(buyers[7], order_id)).toMatchObject({
      status: 'cancelled',
      payment_state: 'refund_due',
    });
  });

  it('is refused if it came second', async () => {
    const { order_id, bill_id } = await placed();
    const [, cash] = await overlap(
      buyers[7],
      (sql) => sql`select cancel_shop_order(${order_id}) as answer`,
      shop.owner.client.rpc('collect_cash', { bill_id, ...key() }),
    );
    expect(cash.error?.message).toBe('bill_not_open');
    expect(await orderOf(buyers[7], order_id)).toMatchObject({ payment_state: 'unpaid' });
  });
});

it('records the courier’s cash once when it is taken while the goods are taken back', async () => {
  const { data: order_id } = await checkOut(shop, buyers[8], [await stocked(shop, 1)]);
  for (const status of ['confirmed', 'shipping', 'delivered'])
    await rpc(shop.owner, 'move_shop_order', { order_id, status });
  const [{ bill_id }] = await ownerSql()`select bill_id from shop_orders where id = ${order_id}`;
  const [, takingBack] = await overlap(
    shop.owner,
    (sql) => sql`select collect_cash(${bill_id}, gen_random_uuid()) as answer`,
    shop.owner.client.rpc('move_shop_order', {
      order_id,
      status: 'returned',
      cash_collected: true,
    }),
  );
  expect(takingBack.error).toBeNull();
  expect(await orderOf(buyers[8], order_id)).toMatchObject({ paid: 230_000, owed: 200_000 });
});

describe('an import', () => {
  const importing = (rows: object[]) => (sql) =>
    sql`select import_shop_products(${shop.business_id}, ${sql.json(rows)}) as answer`;

  it('of new products keeps no checkout waiting', async () => {
    const variant = await stocked(shop, 1);
    const [, checkout, waited] = await overlap(
      shop.owner,
      importing([{ sku: 'MOI-1', name: 'Chén', price: '1000', stock: '5' }]),
      checkOut(shop, buyers[8], [variant]),
    );
    expect([checkout.status, waited]).toEqual([200, false]);
  });

  it('sets the stock that it names, whatever a checkout is taking', async () => {
    const variant = await stocked(shop, 5);
    const [{ sku }] = await ownerSql()`select sku from shop_variants where id = ${variant}`;
    const [, imported] = await overlap(
      buyers[8],
      checkingOut([variant]),
      shop.owner.client.rpc('import_shop_products', {
        business_id: shop.business_id,
        rows: [{ sku, stock: '20' }],
      }),
    );
    expect([imported.status, await stockOf(variant)]).toEqual([200, 20]);
  });

  it('that is sent twice at once makes each product once', async () => {
    const rows = [{ sku: 'MOI-2', name: 'Đĩa', price: '1000' }];
    const { business_id } = shop;
    await overlap(
      shop.owner,
      importing(rows),
      shop.owner.client.rpc('import_shop_products', { business_id, rows }),
    );
    expect(
      await ownerSql()`select from shop_products where business_id = ${business_id} and name = 'Đĩa'`,
    ).toHaveLength(1);
  });
});
