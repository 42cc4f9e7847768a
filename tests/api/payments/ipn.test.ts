import { beforeAll, expect, it } from 'vitest';
import { anonClient, newUser, ownerSql, stack, waitForMail } from '../../support/index.ts';
import { inParallel, rpc } from '../fixtures.ts';
import {
  books,
  choose,
  ipnFor,
  key,
  newCharge,
  newPayee,
  type Payee,
  sendIpn,
  startVnpay,
} from './fixtures.ts';

let salon: Payee;
let rival: Payee;
beforeAll(async () => {
  [salon, rival] = await Promise.all([newPayee(), newPayee()]);
});

async function pendingPayment() {
  const bill = await newCharge(salon);
  const payment = await startVnpay(bill.token);
  const ipn = (change = {}, secret = salon.terminal.secret) =>
    ipnFor(payment.order, secret, change);
  return { ...bill, ...payment, ipn };
}

it('records the same IPN, ten times at once, exactly once', async () => {
  const { bill_id, ipn } = await pendingPayment();
  const codes = await inParallel(10, () => sendIpn(ipn()));
  expect(codes.sort()).toEqual(['00', ...Array(9).fill('02')]);
  expect(await books(bill_id)).toEqual({ paid: 500_000, refunded: 0, payments: ['captured'] });
});

it('lets no wrong IPN change anything', async () => {
  const { bill_id, url, ipn } = await pendingPayment();
  const { tmn_code, secret } = rival.terminal;
  for (const [name, query, code] of [
    ['another business’s secret', ipn({}, secret), '97'],
    ['another business’s terminal', ipn({ vnp_TmnCode: tmn_code }, secret), '01'],
    ['another amount', ipn({ vnp_Amount: '100' }), '04'],
    ['đồng for đồng × 100', ipn({ vnp_Amount: '500000' }), '04'],
    ['an amount that is no number', ipn({ vnp_Amount: 'all' }), '04'],
    ['an unknown payment', ipn({ vnp_TxnRef: 'TM0' }), '01'],
    ['a change after signing', ipn({ vnp_ResponseCode: '24' }).replace('Code=24', 'Code=00'), '97'],
    ['no signature', ipn().replace(/&vnp_SecureHash=.*/, ''), '97'],
    ['nothing', '', '97'],
    ['the payer’s own pay URL', new URL(url).search.slice(1), '99'],
  ]) {
    expect(await sendIpn(query), name).toBe(code);
  }
  expect(await books(bill_id)).toMatchObject({ paid: 0, payments: ['pending'] });
  expect(await sendIpn(ipn())).toBe('00');
});

it.each([{ vnp_ResponseCode: '24' }, { vnp_TransactionStatus: '02' }])(
  'records a failure, once, for %j',
  async (change) => {
    const { bill_id, ipn } = await pendingPayment();
    expect([await sendIpn(ipn(change)), await sendIpn(ipn(change))]).toEqual(['00', '02']);
    expect(await books(bill_id)).toMatchObject({ paid: 0, payments: ['failed'] });
  },
);

it.each([
  ['paid in cash', (bill_id: string) => rpc(salon.owner, 'collect_cash', { bill_id, ...key() })],
  ['cancelled', (bill_id: string) => rpc(salon.owner, 'cancel_charge', { bill_id })],
])('keeps and flags money for a bill that was %s meanwhile', async (_case, close) => {
  const { bill_id, payment_id, ipn } = await pendingPayment();
  await close(bill_id);
  expect(await sendIpn(ipn())).toBe('00');
  const { business_id, module } = salon;
  expect(
    await rpc(salon.owner, 'list_payments', { business_id, module, is_refund_owed: true }),
  ).toContainEqual(expect.objectContaining({ id: payment_id, refund_owed: 500_000 }));
});

it('takes a membership order through the sandbox, and mails the buyer', async () => {
  const buyer = await newUser();
  const [vip] = await ownerSql()`select id from packages where key = 'vip'`;
  const { pay_token: token } = await rpc(buyer, 'order_package', { package_id: vip.id, ...key() });

  const back = await choose((await startVnpay(token)).url, 'pay');
  expect(back.headers.get('location')).toContain(`${stack().webUrl}/pay/${token}?`);
  expect(await rpc({ client: anonClient() }, 'checkout', { token })).toMatchObject({
    state: 'paid',
  });
  expect((await waitForMail(buyer.email, { subject: /DH\w{10}/ })).text).toContain('3.000.000');
});
