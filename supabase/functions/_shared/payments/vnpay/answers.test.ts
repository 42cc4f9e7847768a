import { expect, test } from 'vitest';
import { isAnswerTo, judgePayment, judgeRefund, refundToldOf } from './answers.ts';
import { signMessage } from './signature.ts';

const SECRET = 'A-SECRET-OF-THE-TERMINAL';
const earlier = { id: 'a', reference: 'HTAAA', amount: 100, provider_transaction: '21' };
const refund = { id: 'b', reference: 'HTBBB', amount: 100, provider_transaction: null };
const context = {
  payment: { reference: 'TM1', amount: 500 },
  terminal: { tmn_code: 'ABCD1234' },
  refunds: [earlier, refund],
};
const paid = {
  vnp_Command: 'querydr',
  vnp_ResponseCode: '00',
  vnp_TmnCode: 'ABCD1234',
  vnp_TxnRef: 'TM1',
  vnp_Amount: '50000',
  vnp_TransactionNo: '20',
  vnp_TransactionType: '01',
  vnp_TransactionStatus: '00',
};
const refunded = {
  ...paid,
  vnp_Amount: '10000',
  vnp_TransactionNo: '22',
  vnp_TransactionType: '03',
};

test.each([
  [true, {}],
  [false, { vnp_TxnRef: 'TM2' }],
  [false, { vnp_TmnCode: 'ABCD1235' }],
  [false, { vnp_Command: 'refund' }],
])('a signed answer is to our question: %s with %j', (expected, change) => {
  const answer = signMessage('querydr', 'answer', { ...paid, ...change }, SECRET);
  expect(isAnswerTo('querydr', context, answer, SECRET)).toBe(expected);
});

test('an unsigned answer is none', () => {
  expect(isAnswerTo('querydr', context, paid, SECRET)).toBe(false);
});

test.each([
  ['succeeded', {}],
  ['failed', { vnp_TransactionStatus: '02' }],
  ['pending', { vnp_TransactionStatus: '01' }],
  ['pending', { vnp_TransactionStatus: '07' }],
  ['pending', { vnp_Amount: '100' }],
  ['pending', { vnp_TransactionType: '02' }],
  ['pending', { vnp_ResponseCode: '91' }],
])('a payment is %s by %j', (verdict, change) => {
  expect(judgePayment(context, { ...paid, ...change })).toBe(verdict);
});

test.each([
  ['succeeded', {}],
  ['succeeded', { vnp_TransactionStatus: '06' }],
  ['failed', { vnp_TransactionStatus: '09' }],
  ['failed', { vnp_ResponseCode: '95' }],
  ['accepted', { vnp_TransactionStatus: '05' }],
  ['pending', { vnp_ResponseCode: '94' }],
  ['pending', { vnp_ResponseCode: '99' }],
  ['pending', { vnp_Amount: '20000' }],
])('a refund is %s by %j', (verdict, change) => {
  expect(judgeRefund(refund, { ...refunded, ...change })).toBe(verdict);
});

test.each([
  ['a new refund of its amount', refunded, refund],
  ['the payment alone', paid, undefined],
  ['the earlier refund, by number', { ...refunded, vnp_TransactionNo: '21' }, earlier],
  ['the earlier refund, by name', { ...refunded, vnp_OrderInfo: 'HTAAA' }, earlier],
  [
    'itself, under a number in use',
    { ...refunded, vnp_TransactionNo: '21', vnp_OrderInfo: 'HTBBB' },
    refund,
  ],
  ['a refund made elsewhere', { ...refunded, vnp_Amount: '700' }, undefined],
  ['nothing', { ...refunded, vnp_ResponseCode: '91' }, undefined],
])('a query about a refund that finds %s', (_case, answer, told) => {
  expect(refundToldOf(context, answer)).toBe(told);
});

test.each([null, '22'])(
  'an answer that fits two refunds numbered %s tells of neither',
  (number) => {
    const refunds = [earlier, refund].map((one) => ({ ...one, provider_transaction: number }));
    expect(refundToldOf({ ...context, refunds }, refunded)).toBeUndefined();
  },
);
