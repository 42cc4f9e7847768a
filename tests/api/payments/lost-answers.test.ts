import { beforeAll, expect, it } from 'vitest';
import { ownerSql, waitFor } from '../../support/index.ts';
import { provoke } from '../../support/vnpay.ts';
import { callFunction, runUpkeep } from '../fixtures.ts';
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

it('refunds in parts, or all at once', async () => {
  for (const parts of [[200_000, 300_000], [500_000]]) {
    const payment = await paidPayment();
    for (const part of parts)
      expect(await payment.refund(part)).toMatchObject({ status: 'succeeded' });
    expect(await payment.refund(1)).toMatchObject({ message: 'refund_exceeds_payment' });
    expect(await payment.books()).toMatchObject({ refunded: 500_000 });
  }
});

it('frees the amount of a refund that VNPay rejects', async () => {
  const payment = await paidPayment();
  await payment.provoke('rejected_refund');
  expect(await payment.refund(500_000)).toMatchObject({ status: 'failed' });
  expect(await payment.refund(500_000)).toMatchObject({ status: 'succeeded' });
});

it.each(['lost_answer', 'unsigned_answer'])('keeps a refund pending after a %s', async (fault) => {
  const payment = await paidPayment();
  const once = key();
  await payment.provoke(fault);
  const first = await payment.refund(200_000, once);
  expect(first.status).toBe('pending');
  expect(await payment.refund(200_000, once)).toEqual(first);
  expect(await payment.refund(200_000)).toMatchObject({ message: 'refund_pending' });
  expect(await payment.books()).toMatchObject({ refunded: 0 });

  expect(await payment.query()).toEqual({ about: 'refund', status: 'succeeded' });
  // Had the retry reached VNPay, less than this would be left there.
  expect(await payment.refund(300_000)).toMatchObject({ status: 'succeeded' });
  expect(await payment.books()).toMatchObject({ refunded: 500_000 });
});

it('does not take an earlier refund of the same amount for one that never arrived', async () => {
  const payment = await paidPayment();
  await payment.refund(100_000);
  await payment.provoke('lost_request');
  const { refund_id } = await payment.refund(100_000);
  expect(await payment.query()).toEqual({ about: 'refund', status: 'pending' });

  await ownerSql()`update refunds set created_at = created_at - interval '1 hour' where id = ${refund_id}`;
  await runUpkeep();
  await waitFor('upkeep to fail the refund', async () => {
    const [{ status }] = await ownerSql()`select status from refunds where id = ${refund_id}`;
    return status === 'failed';
  });
  expect(await payment.books()).toMatchObject({ refunded: 100_000 });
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
