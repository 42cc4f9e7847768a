import { beforeAll, expect, it } from 'vitest';
import { ownerSql, waitFor } from '../../support/index.ts';
import { provoke } from '../../support/vnpay.ts';
import { callFunction, newAdmin, rpc, runUpkeep } from '../fixtures.ts';
import { books, choose, key, newCharge, newPayee, type Payee, startVnpay } from './fixtures.ts';

let salon: Payee;
beforeAll(async () => {
  salon = await newPayee();
});

async function newPayment() {
  const { bill_id, token } = await newCharge(salon);
  const { payment_id, url, order } = await startVnpay(token);
  const call = async (name: string, body = {}) =>
    (await callFunction(name, salon.owner.accessToken, { payment_id, ...body })).body;
  return {
    payment_id,
    books: () => books(bill_id),
    stored: async (id: string) => (await ownerSql()`select * from refunds where id = ${id}`)[0],
    choose: (choice: 'pay' | 'cancel') => choose(url, choice),
    provoke: (fault) => provoke(fault, order.vnp_TxnRef),
    query: () => call('vnpay-query'),
    refund: (amount: number, once = key()) =>
      call('vnpay-refund', { amount, reason: 'Đổi ý', ...once }),
  };
}

async function paidPayment() {
  const payment = await newPayment();
  await payment.choose('pay');
  return payment;
}

it.each([
  ['pay', 'succeeded', 'captured'],
  ['cancel', 'failed', 'failed'],
] as const)('learns by a query that the payer chose to %s', async (choice, status, stored) => {
  const payment = await newPayment();
  expect(await payment.query()).toEqual({ about: 'payment', status: 'pending' });
  await payment.provoke('lost_ipn');
  await payment.choose(choice);

  await payment.provoke('unsigned_answer');
  expect(await payment.query()).toMatchObject({ message: 'vnpay_no_answer' });
  expect(await payment.books()).toMatchObject({ payments: ['pending'] });

  expect(await payment.query()).toEqual({ about: 'payment', status });
  expect(await payment.books()).toMatchObject({ payments: [stored] });
});

const age = (refundId: string) =>
  ownerSql()`update refunds set created_at = created_at - interval '1 hour' where id = ${refundId}`;
/** The stack's own upkeep would ask about an old refund too, and use up the test's faults. */
const keepUpkeepAway = (paymentId: string) =>
  ownerSql()`insert into private.vnpay_queries values (${paymentId}, 'infinity')`;
const resolve = (refund_id: string, succeeded: boolean, seen_status?: string) =>
  rpc(salon.owner, 'resolve_vnpay_refund', { refund_id, succeeded, note: 'Đã xem', seen_status });
const stillPending = { about: 'refund', status: 'pending' };
const contradicted = { about: 'refund', status: 'contradicted' };
const made = { about: 'refund', status: 'succeeded' };

it('refunds in parts, or all at once', async () => {
  for (const parts of [[499_000, 1_000], [500_000]]) {
    const payment = await paidPayment();
    for (const part of parts) {
      expect(await payment.refund(part)).toMatchObject({ status: 'pending', is_accepted: true });
      expect(await payment.query()).toEqual(made);
    }
    expect(await payment.refund(1)).toMatchObject({ message: 'refund_exceeds_payment' });
    expect(await payment.books()).toMatchObject({ refunded: 500_000 });
  }
});

it.each([[['rejected_refund']], [['refused_request', 'signed_refusal']]])(
  'frees the amount of a refund after a %s',
  async (faults) => {
    const payment = await paidPayment();
    for (const fault of faults) await payment.provoke(fault);
    expect(await payment.refund(500_000)).toMatchObject({ status: 'failed' });
    expect(await payment.refund(500_000)).toMatchObject({ is_accepted: true });
  },
);

it('never fails an accepted refund, whatever a query says and however late', async () => {
  const payment = await paidPayment();
  const { refund_id } = await payment.refund(200_000);
  await keepUpkeepAway(payment.payment_id);
  await age(refund_id);
  for (const [fault, provider_status] of [
    ['payment_only', '05'],
    ['slow_refund', '05'],
    ['refused_request', '05'],
    ['rejected_refund', '09'],
  ]) {
    await payment.provoke(fault);
    expect(await payment.query()).toEqual(stillPending);
    expect(await payment.stored(refund_id)).toMatchObject({ status: 'pending', provider_status });
  }
  expect(await payment.refund(200_000)).toMatchObject({ message: 'refund_pending' });

  await resolve(refund_id, false, '09');
  expect(await payment.refund(500_000)).toMatchObject({ is_accepted: true });
});

it('learns unasked that an accepted refund was made', async () => {
  const payment = await paidPayment();
  await age((await payment.refund(200_000)).refund_id);
  await runUpkeep();
  await waitFor('upkeep to ask', async () => (await payment.books()).refunded > 0);
  expect(await payment.books()).toMatchObject({ refunded: 200_000 });
});

it.each([
  ['lost_answer', null],
  ['unsigned_answer', '00'],
  ['missigned_answer', '00'],
])('keeps a refund pending after a %s', async (fault, unproven_code) => {
  const payment = await paidPayment();
  const once = key();
  await payment.provoke(fault);
  const first = await payment.refund(200_000, once);
  expect(first).toMatchObject({ status: 'pending', is_accepted: false });
  expect(await payment.stored(first.refund_id)).toMatchObject({ accepted_at: null, unproven_code });
  expect(await payment.refund(200_000, once)).toEqual(first);
  expect(await payment.refund(200_000)).toMatchObject({ message: 'refund_pending' });
  expect(await payment.books()).toMatchObject({ refunded: 0 });

  expect(await payment.query()).toEqual(made);
  // Had the retry reached VNPay, less than this would be left there.
  expect(await payment.refund(300_000)).toMatchObject({ is_accepted: true });
});

it.each(['lost_request', 'refused_request'])(
  'leaves a refund to a person after a %s, and takes no earlier one for it',
  async (fault) => {
    const payment = await paidPayment();
    await payment.refund(100_000);
    await payment.query();
    await payment.provoke(fault);
    const { refund_id } = await payment.refund(100_000);
    await age(refund_id);
    expect(await payment.query()).toEqual(stillPending);
    expect(await payment.refund(100_000)).toMatchObject({ message: 'refund_pending' });

    await resolve(refund_id, false);
    expect(await payment.refund(400_000)).toMatchObject({ is_accepted: true });
    expect(await payment.books()).toMatchObject({ refunded: 100_000 });
  },
);

it('doubts a refund that a person failed, once VNPay says that it was made', async () => {
  const payment = await paidPayment();
  await payment.provoke('unsigned_answer');
  const { refund_id } = await payment.refund(100_000);
  await resolve(refund_id, false);
  expect(await payment.query()).toEqual(contradicted);
  expect(await payment.refund(100_000)).toMatchObject({ message: 'refund_pending' });

  await resolve(refund_id, true, '06');
  expect(await payment.books()).toMatchObject({ refunded: 100_000 });
});

it('asks about a refund that a person failed before it sends another', async () => {
  const payment = await paidPayment();
  const { refund_id } = await payment.refund(200_000);
  await resolve(refund_id, false, '05');
  expect(await payment.refund(200_000)).toMatchObject({ message: 'refund_pending' });
  expect(await payment.stored(refund_id)).toMatchObject({
    is_doubted: true,
    provider_status: '06',
  });
});

it('tells whoever asks that VNPay rejected a refund that a person recorded as made', async () => {
  const payment = await paidPayment();
  await resolve((await payment.refund(200_000)).refund_id, true, '05');
  await payment.provoke('rejected_refund');
  expect(await payment.query()).toEqual(contradicted);
});

it('lets an admin settle a refund of the platform’s, unless it is their own, and logs it', async () => {
  const flags = { canManageOrders: true };
  const [buyer, admin] = [await newAdmin('Moderator', flags), await newAdmin('Moderator', flags)];
  const [{ id: package_id }] = await ownerSql()`select id from packages where key = 'vip'`;
  const { pay_token } = await rpc(buyer, 'order_package', { package_id, ...key() });
  const { payment_id, url } = await startVnpay(pay_token);
  await choose(url, 'pay');
  const refund = { payment_id, amount: 10_000, reason: 'Mua nhầm', ...key() };
  const { refund_id } = (await callFunction('vnpay-refund', admin.accessToken, refund)).body;

  const decision = { refund_id, succeeded: true, note: 'Đã xem', seen_status: '05' };
  const { error } = await buyer.client.rpc('resolve_vnpay_refund', decision);
  expect(error).toMatchObject({ message: 'own_order' });
  await rpc(admin, 'resolve_vnpay_refund', decision);
  expect(
    await ownerSql()`select actor_id from activity_log where entity_id = ${refund_id} and action = 'update'`,
  ).toEqual([{ actor_id: admin.id }]);
});

it.each([
  ['pay', 'captured', 500_000],
  ['cancel', 'failed', 0],
] as const)('learns unasked that the payer chose to %s', async (choice, stored, paid) => {
  const payment = await newPayment();
  await payment.provoke('lost_ipn');
  await payment.choose(choice);
  expect(await payment.books()).toMatchObject({ payments: ['pending'] });

  await ownerSql()`update payments set expires_at = private.now() where id = ${payment.payment_id}`;
  await runUpkeep();
  await waitFor('upkeep to ask', async () => (await payment.books()).payments[0] !== 'pending');
  expect(await payment.books()).toMatchObject({ payments: [stored], paid });
});
