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
  await callFunction('vnpay-query', shop.owner.accessToken, { payment_id });
  expect(await books(bill_id)).toMatchObject({ refunded: 300_000 });
});

it('loses no word of VNPay’s to people who settle the refund at that moment', async () => {
  const { bill_id, token } = await newCharge(shop);
  const { payment_id, url } = await startVnpay(token);
  await choose(url, 'pay');
  const { accessToken, client } = shop.owner;
  const refund = { payment_id, amount: 300_000, reason: 'Vỡ', ...key() };
  const { refund_id } = (await callFunction('vnpay-refund', accessToken, refund)).body;

  const decision = { refund_id, note: 'Đã xem', seen_status: '05' };
  const results = await inParallel(6, (index) =>
    index < 2
      ? callFunction('vnpay-query', accessToken, { payment_id })
      : client.rpc('resolve_vnpay_refund', { ...decision, succeeded: index % 2 === 0 }),
  );
  expect(statuses(results).filter((status) => status >= 400 && status !== 409)).toEqual([]);
  const { data } = await client.from('refunds').select().eq('id', refund_id).single();
  const { refunded } = await books(bill_id);
  expect([
    ['succeeded', false, 300_000],
    ['failed', true, 0],
  ]).toContainEqual([data.status, data.is_doubted, refunded]);
});
