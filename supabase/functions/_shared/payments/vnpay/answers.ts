// What an answer of the merchant API proves. Wherever it proves nothing, nothing changes.
import type { Context, Refund } from './context.ts';
import { fromVnpayAmount } from './format.ts';
import { type Command, type Fields, isSignedMessage } from './signature.ts';

export type Verdict = 'succeeded' | 'failed' | 'pending';

const OK = '00';
const PAYMENT_TYPE = '01';
const REFUND_TYPES = ['02', '03'];

/** By vnp_TransactionStatus. Not yet decided: 01 unfinished, 05 being refunded, 07 suspected. */
const PAYMENT_VERDICTS: Partial<Record<string, Verdict>> = {
  '00': 'succeeded',
  '02': 'failed',
  '04': 'failed',
};
const REFUND_VERDICTS: Partial<Record<string, Verdict>> = {
  '00': 'succeeded',
  '06': 'succeeded',
  '02': 'failed',
  '09': 'failed',
};

/** Response codes that say no refund was made. 94 (a repeat) and 99 (unknown) leave that open. */
const REFUSALS = ['02', '03', '91', '93', '95', '97'];

/** Until then, a refund of which VNPay knows nothing may still be on its way there. */
const IN_FLIGHT_MS = 15 * 60 * 1000;

/** Signed by the terminal, and about what was asked: an answer for another payment is signed too. */
export const isAnswerTo = (command: Command, context: Context, answer: Fields, secret: string) =>
  isSignedMessage(command, 'answer', answer, secret) &&
  answer.vnp_Command === command &&
  answer.vnp_TmnCode === context.terminal.tmn_code &&
  answer.vnp_TxnRef === context.payment.reference;

const isFor = (answer: Fields, amount: number) =>
  answer.vnp_ResponseCode === OK && fromVnpayAmount(answer.vnp_Amount) === amount;

const isRefund = (answer: Fields) =>
  answer.vnp_ResponseCode === OK && REFUND_TYPES.includes(answer.vnp_TransactionType ?? '');

export function judgePayment({ payment }: Context, answer: Fields): Verdict {
  if (answer.vnp_TransactionType !== PAYMENT_TYPE || !isFor(answer, payment.amount)) {
    return 'pending';
  }
  return PAYMENT_VERDICTS[answer.vnp_TransactionStatus ?? ''] ?? 'pending';
}

function refundStatus(refund: Refund, answer: Fields): Verdict {
  if (!isRefund(answer) || !isFor(answer, refund.amount)) return 'pending';
  return REFUND_VERDICTS[answer.vnp_TransactionStatus ?? ''] ?? 'pending';
}

/** The answer to the refund's own request. */
export const judgeRefund = (refund: Refund, answer: Fields): Verdict =>
  REFUSALS.includes(answer.vnp_ResponseCode ?? '') ? 'failed' : refundStatus(refund, answer);

/** A query tells of the payment's latest refund, which may be an earlier one of the same amount. */
export function tellsOf({ refunds }: Context, refund: Refund, answer: Fields): boolean {
  const isNamed = ({ reference }: Refund) => answer.vnp_OrderInfo?.includes(reference) === true;
  const isEarlier = (other: Refund) =>
    other.id !== refund.id &&
    (isNamed(other) || other.provider_transaction === answer.vnp_TransactionNo);
  return isRefund(answer) && (isNamed(refund) || !refunds.some(isEarlier));
}

export function judgeQueriedRefund(context: Context, refund: Refund, answer: Fields): Verdict {
  if (tellsOf(context, refund, answer)) return refundStatus(refund, answer);

  // VNPay's latest news is older than this refund, so it has not arrived.
  const isUnknown = isRefund(answer) || judgePayment(context, answer) === 'succeeded';
  const age = Date.parse(context.now) - Date.parse(refund.created_at);
  return isUnknown && age > IN_FLIGHT_MS ? 'failed' : 'pending';
}
