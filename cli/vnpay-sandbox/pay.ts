import { now } from '../clock.ts';
import { type Ledger, newNumber } from './ledger.ts';
import {
  type Fields,
  fromVnpayAmount,
  isSignedQuery,
  signQuery,
  toVnpayDate,
  VERSION,
} from './protocol.ts';
import { secretFor } from './terminals.ts';

const shapes = {
  vnp_Command: /^pay$/,
  vnp_CurrCode: /^VND$/,
  vnp_TxnRef: /^\w{1,100}$/,
  vnp_OrderInfo: /^[A-Za-z0-9 ]{1,255}$/,
  vnp_OrderType: /./,
  vnp_Locale: /^(vn|en)$/,
  vnp_IpAddr: /./,
  vnp_ReturnUrl: /^https?:\/\/./,
  vnp_CreateDate: /^\d{14}$/,
  vnp_ExpireDate: /^\d{14}$/,
};

export type Problem = 'signature' | 'malformed' | 'amount' | 'expired' | 'finished';

/** Why a pay URL cannot be paid, if there is a reason. */
export function problemWith(order: Fields, ledger: Ledger): Problem | undefined {
  if (!isSignedQuery(order, secretFor(order.vnp_TmnCode))) return 'signature';
  const amount = fromVnpayAmount(order.vnp_Amount) ?? 0;
  const isWellFormed =
    order.vnp_Version === VERSION &&
    amount > 0 &&
    Object.entries(shapes).every(([name, shape]) => shape.test(order[name] ?? ''));
  if (!isWellFormed) return 'malformed';
  if (amount < 5000 || amount >= 1_000_000_000) return 'amount';
  if (ledger.find(order.vnp_TmnCode, order.vnp_TxnRef)) return 'finished';
  if ((order.vnp_ExpireDate ?? '') < toVnpayDate(new Date(now()))) return 'expired';
}

/** Records the payer's choice, and returns the signed query that both the IPN and the payer carry. */
export function finishPayment(order: Fields, isPaid: boolean, ledger: Ledger): string {
  const { vnp_TmnCode, vnp_TxnRef, vnp_Amount, vnp_OrderInfo = '', vnp_CreateDate = '' } = order;
  const payment = {
    number: isPaid ? newNumber() : '0',
    type: '01' as const,
    amount: Number(vnp_Amount),
    status: isPaid ? '00' : '02',
    info: vnp_OrderInfo,
    date: toVnpayDate(new Date(now())),
  };
  ledger.save(vnp_TmnCode, vnp_TxnRef, { createdAt: vnp_CreateDate, payment, refunds: [] });

  const result = {
    vnp_TmnCode,
    vnp_TxnRef,
    vnp_Amount,
    vnp_OrderInfo,
    vnp_BankCode: 'SANDBOX',
    vnp_PayDate: payment.date,
    vnp_TransactionNo: payment.number,
    vnp_ResponseCode: isPaid ? '00' : '24',
    vnp_TransactionStatus: payment.status,
  };
  return signQuery(result, secretFor(vnp_TmnCode));
}
