// What an answer of the merchant API proves. Wherever it proves nothing, nothing changes.
import type { Context, Refund } from './context.ts';
import { fromVnpayAmount } from './format.ts';
import { type Command, type Fields, isSignedMessage } from './signature.ts';

type Verdict = 'succeeded' | 'failed' | 'pending';
/** Accepted: VNPay has taken the refund on, and has not finished it. */
export type RefundVerdict = Verdict | 'accepted';

const OK = '00';
const PAYMENT_TYPE = '01';
const REFUND_TYPES = ['02', '03'];

/** By vnp_TransactionStatus. Not yet decided: 01 unfinished, 07 suspected. */
const PAYMENT_VERDICTS: Partial<Record<string, Verdict>> = {
  '00': 'succeeded',
  '02': 'failed',
  '04': 'failed',
};
const REFUND_VERDICTS: Partial<Record<string, RefundVerdict>> = {
  '00': 'succeeded',
  '05': 'accepted',
  '06': 'succeeded',
  '02': 'failed',
  '09': 'failed',
};

/** Response codes that say no refund was made. 94 (a repeat) and 99 (unknown) leave that open. */
const REFUSALS = ['02', '03', '91', '93', '95', '97'];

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

export function refundStatus(refund: Refund, answer: Fields): RefundVerdict {
  if (!isRefund(answer) || !isFor(answer, refund.amount)) return 'pending';
  return REFUND_VERDICTS[answer.vnp_TransactionStatus ?? ''] ?? 'pending';
}

/** The answer to the refund's own request. */
export const judgeRefund = (refund: Refund, answer: Fields): RefundVerdict =>
  REFUSALS.includes(answer.vnp_ResponseCode ?? '') ? 'failed' : refundStatus(refund, answer);

/**
 * The refund that a query's answer tells of, if only one can be meant. An answer about the payment
 * says nothing of its refunds: VNPay may answer so even after one.
 */
export function refundToldOf({ refunds }: Context, answer: Fields): Refund | undefined {
  if (!isRefund(answer)) return undefined;
  const named = refunds.find(({ reference }) => answer.vnp_OrderInfo?.includes(reference));
  if (named) return named;

  const numbered = refunds.filter((one) => one.provider_transaction === answer.vnp_TransactionNo);
  const alike = refunds.filter((one) => !one.provider_transaction && isFor(answer, one.amount));
  const [only, another] = numbered.length > 0 ? numbered : alike;
  return another ? undefined : only;
}
