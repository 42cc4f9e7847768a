import { beforeAll, expect, it } from 'vitest';
import { callFunction, inParallel, newMember, rpc, statuses } from '../fixtures.ts';
import { books, choose, key, newCharge, newPayee, type Payee, startVnpay } from './fixtures.ts';

let shop: Payee;
beforeAll(async () => {
  shop = await newPayee('shop');
});

it('lets two cashiers with different keys settle one bill once', async () => {
  const cashiers = [shop.owner, await newMember(shop, 'shop.staff')];
  const { bill_id } = await newCharge(shop);
  const results = await inParallel(8, (index) =>
    cashiers[index % 2].client.rpc('collect_cash', { bill_id, ...key() }),
  );
  expect(statuses(results)).toEqual([200, ...Array(7).fill(409)]);
  expect(await books(bill_id)).toMatchObject({ paid: 500_000, payments: ['captured'] });
});

it('takes a part once, however often its request is repeated', async () => {
  const { bill_id } = await newCharge(shop);
  const cash = { bill_id, amount: 100_000, ...key() };
  expect(new Set(await inParallel(8, () => rpc(shop.owner, 'collect_cash', cash))).size).toBe(1);
  expect(await books(bill_id)).toMatchObject({ paid: 100_000, payments: ['captured'] });
});

it('stops parallel refunds at the captured sum', async () => {
  const { bill_id } = await newCharge(shop);
  const payment_id = await rpc(shop.owner, 'collect_cash', { bill_id, ...key() });
  const results = await inParallel(8, () =>
    shop.owner.client.rpc('refund_payment', {
      payment_id,
      amount: 150_000,
      reason: 'Vỡ',
      ...key(),
    }),
  );
  expect(statuses(results)).toEqual([...Array(3).fill(200), ...Array(5).fill(409)]);
  expect(await books(bill_id)).toMatchObject({ refunded: 450_000 });
});

it('stops parallel refunds through VNPay there too', async () => {
  const { bill_id, token } = await newCharge(shop);
  const { payment_id, url } = await startVnpay(token);
  await choose(url, 'pay');
  const refund = { payment_id, amount: 300_000, reason: 'Vỡ' };
  const results = await inParallel(6, () =>
    callFunction('vnpay-refund', shop.owner.accessToken, { ...refund, ...key() }),
  );
  expect(statuses(results)).toEqual([200, ...Array(5).fill(409)]);
  expect(await books(bill_id)).toMatchObject({ refunded: 300_000 });
});
