import { type Client, unwrap } from '../../database.ts';
import { judgePayment, refundStatus, refundToldOf } from './answers.ts';
import { type Context, contextSchema } from './context.ts';
import { connect, settleRefund } from './gateway.ts';
import { queryRequest } from './requests.ts';
import type { Fields } from './signature.ts';

const NOT_FOUND = '91';

/** Records what the answer says of a refund. Null if none was waiting, and the books agree with it. */
async function recordRefund(service: Client, context: Context, answer: Fields) {
  const waiting = context.refunds.find(({ status }) => status === 'pending');
  const told = refundToldOf(context, answer);
  const verdict = told ? refundStatus(told, answer) : 'pending';
  if (told && verdict !== 'pending') {
    // Also for one that has failed: the database puts it in doubt if VNPay says otherwise.
    const status = await settleRefund(service, told, verdict, answer);
    if (told === waiting) return { about: 'refund', status };
    if ((status === 'failed') !== (verdict === 'failed')) {
      return { about: 'refund', status: 'contradicted' };
    }
  }
  return waiting ? { about: 'refund', status: 'pending' } : null;
}

/** Asks VNPay about a payment or its refunds, and records the answer. Null if none came. */
export async function queryVnpay(service: Client, context: Context, ip: string) {
  const ask = await connect(context);
  const reply = await ask('querydr', queryRequest(context, ip));
  // "Not found" may come unsigned. It changes nothing, so it can be passed on as no news.
  const answer = reply.answer ?? (reply.code === NOT_FOUND ? {} : null);
  if (!answer) return null;

  const ofRefund = await recordRefund(service, context, answer);
  if (ofRefund) return ofRefund;

  const { payment, terminal } = context;
  const status = judgePayment(context, answer);
  if (status !== 'pending') {
    await unwrap(
      service.rpc('record_vnpay_result', {
        terminal_id: terminal.id,
        reference: payment.reference,
        amount: payment.amount,
        is_paid: status === 'succeeded',
        code: answer.vnp_TransactionStatus ?? '',
        transaction_no: answer.vnp_TransactionNo || undefined,
      }),
    );
  }
  // Once a payment has a refund, VNPay may tell only of that.
  return { about: 'payment', status: payment.status === 'captured' ? 'succeeded' : status };
}

/**
 * A query tells only of the latest refund, so the time before the next one is the last chance to
 * learn that a failed one was made after all.
 */
export async function queryFailedRefund(service: Client, context: Context, ip: string) {
  const has = (wanted: string) => context.refunds.some(({ status }) => status === wanted);
  if (has('failed') && !has('pending')) await queryVnpay(service, context, ip);
}

/** Asks about what VNPay has left unanswered, and tells how many that was. */
export async function queryUnanswered(service: Client, ip: string): Promise<number> {
  const contexts = contextSchema.array().parse(await unwrap(service.rpc('claim_vnpay_queries')));
  // One terminal whose secret no longer opens must not fail the whole upkeep.
  await Promise.all(
    contexts.map((context) =>
      queryVnpay(service, context, ip).catch((error) =>
        console.error(`VNPay querydr of ${context.payment.reference}: ${error}`),
      ),
    ),
  );
  return contexts.length;
}
