import { expect, test } from 'vitest';
import { VNPay } from 'vnpay';
import { payRequest } from './requests.ts';
import { canonicalQuery, isSignedQuery, signQuery } from './signature.ts';

const SECRET = 'A-SECRET-OF-THE-TERMINAL';
const peer = new VNPay({
  tmnCode: 'ABCD1234',
  secureSecret: SECRET,
  vnpayHost: 'https://pay.invalid',
});
const parse = (query: string) => Object.fromEntries(new URLSearchParams(query));

const ipn = {
  vnp_TmnCode: 'ABCD1234',
  vnp_TxnRef: 'TM23456789AB',
  vnp_Amount: '15000000',
  vnp_OrderInfo: 'Goi say',
  vnp_ResponseCode: '00',
  vnp_TransactionStatus: '00',
};

test('signs the non-empty parameters, sorted and form-encoded, without the hash fields', () => {
  const fields = {
    vnp_B: 'a b/c',
    vnp_A: '1',
    vnp_C: '',
    vnp_SecureHash: 'x',
    vnp_SecureHashType: 'y',
  };
  expect(canonicalQuery(fields)).toBe('vnp_A=1&vnp_B=a+b%2Fc');
});

test('a pay URL is the one that the vnpay package builds', () => {
  const payment = {
    reference: 'TM23456789AB',
    amount: 150_000,
    created_at: '2026-01-01T17:30:00Z',
    expires_at: '2026-01-01T17:45:00Z',
  };
  const returnUrl = 'https://tiem.example/pay/abc';
  const ours = payRequest(
    { payment, description: 'Gội & sấy', terminal: { tmn_code: 'ABCD1234' } },
    { ip: '2001:db8::1', locale: 'vi', returnUrl },
  );
  const theirs = peer.buildPaymentUrl({
    vnp_Amount: 150_000,
    vnp_TxnRef: 'TM23456789AB',
    vnp_OrderInfo: 'TM23456789AB Goi say',
    vnp_IpAddr: '2001:db8::1',
    vnp_ReturnUrl: returnUrl,
    vnp_CreateDate: 20260102003000,
    vnp_ExpireDate: 20260102004500,
  });
  expect(`?${signQuery(ours, SECRET)}`).toBe(new URL(theirs).search);
});

test.each([
  [true, 'as signed', {}],
  [
    true,
    'with an empty parameter and a hash type',
    { vnp_BankTranNo: '', vnp_SecureHashType: 'SHA512' },
  ],
  [false, 'with another amount', { vnp_Amount: '100' }],
  [false, 'with another parameter', { vnp_BankCode: 'NCB' }],
  [false, 'with a short hash', { vnp_SecureHash: 'ab' }],
  [false, 'with an empty hash', { vnp_SecureHash: '' }],
])('we and the vnpay package both say %s of an IPN %s', (isValid, _case, change) => {
  const received = { ...parse(signQuery(ipn, SECRET)), ...change };
  expect(isSignedQuery(received, SECRET)).toBe(isValid);
  expect(peer.verifyIpnCall(received).isVerified).toBe(isValid);
});

test('a hash counts in either case, and only under its own secret', () => {
  const signed = parse(signQuery(ipn, SECRET));
  const shouted = { ...signed, vnp_SecureHash: signed.vnp_SecureHash.toUpperCase() };
  expect(isSignedQuery(shouted, SECRET)).toBe(true);
  expect(isSignedQuery(signed, `${SECRET}2`)).toBe(false);
  expect(isSignedQuery(ipn, SECRET)).toBe(false);
});
