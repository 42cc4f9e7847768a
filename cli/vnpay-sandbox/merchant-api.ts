import { randomUUID } from 'node:crypto';
import { type Ledger, type Movement, newNumber, type Transaction } from './ledger.ts';
import { type Fields, isSignedMessage, signMessage, toVnpayDate } from './protocol.ts';
import { secretFor } from './terminals.ts';

const REJECTED = '09';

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
  refunds.push({ number: newNumber(), type, amount, status, info, date: toVnpayDate(new Date()) });
}

function carryOut(request: Fields, ledger: Ledger, refundStatus: string): Movement | Refusal {
  const { vnp_Command: command, vnp_TmnCode: tmnCode, vnp_TxnRef: reference } = request;
  if (command !== 'querydr' && command !== 'refund') return '03';
  if (!isSignedMessage(command, 'request', request, secretFor(tmnCode))) return '97';

  const transaction = ledger.find(tmnCode, reference);
  if (!transaction || transaction.createdAt !== request.vnp_TransactionDate) return '91';
  if (command === 'refund') {
    const refusal = addRefund(request, transaction, refundStatus);
    if (refusal) return refusal;
    ledger.save(tmnCode, reference, transaction);
  }
  return transaction.refunds.at(-1) ?? transaction.payment;
}

/** The signed answer to `querydr` or `refund`. It tells of the transaction's latest movement. */
export function answerMerchant(request: Fields, ledger: Ledger, rejectsRefund = false): Fields {
  const outcome = carryOut(request, ledger, rejectsRefund ? REJECTED : '00');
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
  const command = request.vnp_Command === 'refund' ? 'refund' : 'querydr';
  return signMessage(command, 'answer', answer, secretFor(request.vnp_TmnCode));
}
