import { randomUUID } from 'node:crypto';
import { now } from '../clock.ts';
import { type Ledger, type Movement, newNumber, type Transaction } from './ledger.ts';
import { type Fields, isSignedMessage, signMessage, toVnpayDate } from './protocol.ts';
import { secretFor } from './terminals.ts';

const IN_PROGRESS = '05';
const SENT_TO_BANK = '06';
const REJECTED = '09';

/** Whether this request is to go wrong in that way. */
type Has = (
  fault: 'refused_request' | 'signed_refusal' | 'rejected_refund' | 'slow_refund' | 'payment_only',
) => boolean;

const messages = {
  '00': 'Success',
  '03': 'Malformed request',
  '91': 'Transaction not found',
  '93': 'Invalid refund amount',
  '95': 'The payment did not succeed',
  '97': 'Invalid signature',
};
type Refusal = Exclude<keyof typeof messages, '00'>;

function addRefund(request: Fields, { payment, refunds }: Transaction, status: string) {
  const { vnp_TransactionType: type, vnp_OrderInfo: info = '' } = request;
  const amount = Number(request.vnp_Amount);
  const left = refunds
    .filter((refund) => refund.status !== REJECTED)
    .reduce((rest, refund) => rest - refund.amount, payment.amount);

  if (payment.status !== '00') return '95';
  if (type !== '02' && type !== '03') return '03';
  if (!(amount > 0 && amount <= left) || (type === '02') !== (amount === payment.amount)) {
    return '93';
  }
  refunds.push({
    number: newNumber(),
    type,
    amount,
    status,
    info,
    date: toVnpayDate(new Date(now())),
  });
}

function carryOut(request: Fields, ledger: Ledger, has: Has): Movement | Refusal {
  const { vnp_Command: command, vnp_TmnCode: tmnCode, vnp_TxnRef: reference } = request;
  if (command !== 'querydr' && command !== 'refund') return '03';
  if (!isSignedMessage(command, 'request', request, secretFor(tmnCode))) return '97';
  if (has('refused_request')) return '91';

  const transaction = ledger.find(tmnCode, reference);
  if (!transaction || transaction.createdAt !== request.vnp_TransactionDate) return '91';
  if (command === 'refund') {
    const refusal = addRefund(
      request,
      transaction,
      has('rejected_refund') ? REJECTED : IN_PROGRESS,
    );
    if (refusal) return refusal;
  } else if (has('payment_only')) {
    return transaction.payment;
  } else {
    // A refund is accepted at once, and has moved on by the time that somebody asks.
    const latest = transaction.refunds.at(-1);
    if (latest?.status === IN_PROGRESS && !has('slow_refund')) {
      latest.status = has('rejected_refund') ? REJECTED : SENT_TO_BANK;
    }
  }
  ledger.save(tmnCode, reference, transaction);
  return transaction.refunds.at(-1) ?? transaction.payment;
}

/** The answer to `querydr` or `refund`: the transaction's latest movement, or an unsigned refusal. */
export function answerMerchant(request: Fields, ledger: Ledger, has: Has): Fields {
  const outcome = carryOut(request, ledger, has);
  const code = typeof outcome === 'string' ? outcome : '00';
  const answer = {
    vnp_ResponseId: randomUUID().replaceAll('-', ''),
    vnp_Command: request.vnp_Command,
    vnp_ResponseCode: code,
    vnp_Message: messages[code],
    vnp_TmnCode: request.vnp_TmnCode,
    vnp_TxnRef: request.vnp_TxnRef,
    ...(typeof outcome !== 'string' && {
      vnp_Amount: String(outcome.amount),
      vnp_BankCode: 'SANDBOX',
      vnp_PayDate: outcome.date,
      vnp_TransactionNo: outcome.number,
      vnp_TransactionType: outcome.type,
      vnp_TransactionStatus: outcome.status,
      vnp_OrderInfo: outcome.info,
    }),
  };
  if (code !== '00' && !has('signed_refusal')) return answer;
  const command = request.vnp_Command === 'refund' ? 'refund' : 'querydr';
  return signMessage(command, 'answer', answer, secretFor(request.vnp_TmnCode));
}
