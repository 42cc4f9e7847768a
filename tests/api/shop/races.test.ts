import { beforeAll, expect, it } from 'vitest';
import { newUser, ownerSql, type TestUser } from '../../support/index.ts';
import { inParallel, rpc, statuses } from '../fixtures.ts';
import { key } from '../payments/fixtures.ts';
import { checkOut, newShop, newVoucher, orderOf, type Shop, stocked, stockOf } from './fixtures.ts';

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

it('lets a one-use voucher discount one of two parallel orders', async () => {
  const variants = [await stocked(shop, 1), await stocked(shop, 1)];
  const voucher_id = await newVoucher(shop, { max_uses: 1 });
  const results = await inParallel(2, (index) =>
    checkOut(shop, buyers[index], [variants[index]], { voucher_id }),
  );
  expect(results.map(({ error }) => error?.message).sort()).toEqual([
    'shop_voucher_refused',
    undefined,
  ]);
  expect(await discountsBy(voucher_id)).toEqual([50_000]);
});

it('holds a per-customer limit likewise, and for that customer alone', async () => {
  const variants = [await stocked(shop, 5), await stocked(shop, 5)];
  const voucher_id = await newVoucher(shop, { max_uses_per_customer: 1 });
  const results = await inParallel(2, (index) =>
    checkOut(shop, buyers[0], [variants[index]], { voucher_id }),
  );
  expect(statuses(results)).toEqual([200, 409]);
  expect(await discountsBy(voucher_id)).toEqual([50_000]);
  expect((await checkOut(shop, buyers[1], variants, { voucher_id })).status).toBe(200);
});

it('does not deadlock two checkouts of the same two products in opposite order', async () => {
  const pair = [await stocked(shop, 20), await stocked(shop, 20)];
  for (let round = 0; round < 10; round++) {
    const results = await Promise.all([
      checkOut(shop, buyers[2], pair),
      checkOut(shop, buyers[3], pair.toReversed()),
    ]);
    expect(statuses(results)).toEqual([200, 200]);
  }
  expect(await Promise.all(pair.map(stockOf))).toEqual([0, 0]);
});

it('places one order, however often its request is repeated', async () => {
  const variant = await stocked(shop, 9);
  const same = key();
  const results = await inParallel(8, () => checkOut(shop, buyers[4], [variant], same));
  expect(statuses(results)).toEqual(Array(8).fill(200));
  expect(new Set(results.map(({ data }) => data)).size).toBe(1);
  expect(await stockOf(variant)).toBe(8);
});

it('gives stock and voucher back once when buyer and shop cancel together', async () => {
  const variant = await stocked(shop, 3);
  const voucher_id = await newVoucher(shop, {});
  await checkOut(shop, buyers[6], [variant], { voucher_id });
  const { data: order_id } = await checkOut(shop, buyers[5], [variant], { voucher_id });

  const results = await inParallel(8, (index) =>
    [buyers[5], shop.owner][index % 2].client.rpc('cancel_shop_order', { order_id }),
  );
  expect(results.filter(({ error }) => !error)).toHaveLength(1);
  expect(await stockOf(variant)).toBe(2);
  expect(await ownerSql()`select used from shop_vouchers where id = ${voucher_id}`).toEqual([
    { used: 1 },
  ]);
});

it('owes money back exactly when it came before a parallel cancellation', async () => {
  const variant = await stocked(shop, 6);
  for (const buyer of buyers.slice(7, 13)) {
    const { data: order_id } = await checkOut(shop, buyer, [variant]);
    const [{ bill_id }] = await ownerSql()`select bill_id from shop_orders where id = ${order_id}`;
    const [cash] = await Promise.all([
      shop.owner.client.rpc('collect_cash', { bill_id, ...key() }),
      rpc(buyer, 'cancel_shop_order', { order_id }),
    ]);
    expect([200, 409]).toContain(cash.status);
    expect(await orderOf(buyer, order_id)).toMatchObject({
      status: 'cancelled',
      payment_state: cash.error ? 'unpaid' : 'refund_due',
    });
  }
});
