// The vnpay package is the merchant here, so our field orders meet someone else's.
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { VNPay } from 'vnpay';
import { folderWith } from '../../tests/support/project-folder.ts';
import { createSandbox } from './app.ts';
import { openLedger } from './ledger.ts';
import { sandboxTerminal } from './terminals.ts';

afterEach(() => vi.unstubAllGlobals());

const { tmn_code, secret } = sandboxTerminal();
const host = 'https://sandbox.invalid';
const merchant = (secureSecret = secret) =>
  new VNPay({
    tmnCode: tmn_code,
    secureSecret,
    vnpayHost: host,
    queryDrAndRefundHost: host,
    endpoints: { paymentEndpoint: 'pay', queryDrRefundEndpoint: 'transaction' },
  });

const about = {
  vnp_TxnRef: 'TM1',
  vnp_IpAddr: '127.0.0.1',
  vnp_OrderInfo: 'Goi say',
  vnp_CreateDate: 20260102003000,
};
const order = { ...about, vnp_Amount: 5000, vnp_ReturnUrl: host, vnp_ExpireDate: 29990101000000 };
const query = { ...about, vnp_RequestId: '1', vnp_TransactionDate: about.vnp_CreateDate };
const refund = {
  ...query,
  vnp_Amount: 3000,
  vnp_TransactionType: '03',
  vnp_CreateBy: 'lan',
  vnp_TransactionNo: 0,
};

function start(file = join(folderWith({}), 'ledger.json')) {
  const notified: string[] = [];
  const app = createSandbox(openLedger(file), async (ipn) => notified.push(ipn));
  vi.stubGlobal('fetch', app.request);
  const pay = (url: string) =>
    app.request(url, { method: 'POST', body: new URLSearchParams({ choice: 'pay' }) });
  return { file, notified, pay };
}

test('takes a payment once, and tells the merchant and the payer', async () => {
  const { pay, notified } = start();
  const url = merchant().buildPaymentUrl(order);
  expect((await pay(url)).headers.get('location')).toBe(`${host}?${notified[0]}`);
  expect(
    merchant().verifyIpnCall(Object.fromEntries(new URLSearchParams(notified[0]))),
  ).toMatchObject({
    isVerified: true,
    isSuccess: true,
    vnp_Amount: 5000,
  });
  expect((await pay(url)).status).toBe(400);
  expect(notified).toHaveLength(1);
});

test.each([
  ['Chữ ký không đúng', () => merchant('wrong').buildPaymentUrl(order)],
  ['hết hạn', () => merchant().buildPaymentUrl({ ...order, vnp_ExpireDate: 20200101000000 })],
  ['dưới 1 tỷ', () => merchant().buildPaymentUrl({ ...order, vnp_Amount: 4999 })],
  ['dưới 1 tỷ', () => merchant().buildPaymentUrl({ ...order, vnp_Amount: 1_000_000_000 })],
  ['sai định dạng', () => merchant().buildPaymentUrl({ ...order, vnp_OrderInfo: 'Gội' })],
])('refuses a pay URL with "%s"', async (problem, url) => {
  const { pay, notified } = start();
  expect(await (await pay(url())).text()).toContain(problem);
  expect(notified).toEqual([]);
});

test('answers queries and refunds after a restart, within what was paid', async () => {
  const { pay, file } = start();
  await pay(merchant().buildPaymentUrl(order));
  start(file);

  const signed = { isVerified: true, vnp_SecureHash: expect.any(String), vnp_ResponseCode: '00' };
  expect(await merchant().queryDr(query)).toMatchObject({ ...signed, vnp_TransactionType: '01' });
  expect(await merchant().queryDr(query)).toHaveProperty('vnp_Amount', '500000');
  expect(await merchant('wrong').refund(refund)).toHaveProperty('vnp_ResponseCode', '97');
  expect(await merchant().refund(refund)).toMatchObject({
    vnp_ResponseCode: '00',
    vnp_TransactionStatus: '05',
  });
  const refusal = await merchant().refund(refund);
  expect(refusal).toHaveProperty('vnp_ResponseCode', '93');
  expect(refusal).not.toHaveProperty('vnp_SecureHash');
  expect(await merchant().queryDr(query)).toMatchObject({
    ...signed,
    vnp_TransactionType: '03',
    vnp_TransactionStatus: '06',
  });
});
