import { z } from 'zod';
import { addressOf } from '../_shared/address.ts';
import { unwrap } from '../_shared/database.ts';
import { line } from '../_shared/fields.ts';
import { businessOfPayment } from '../_shared/payments/business-of.ts';
import { amount } from '../_shared/payments/fields.ts';
import { judgeRefund } from '../_shared/payments/vnpay/answers.ts';
import { contextSchema } from '../_shared/payments/vnpay/context.ts';
import { connect, settleRefund } from '../_shared/payments/vnpay/gateway.ts';
import { queryFailedRefund } from '../_shared/payments/vnpay/query.ts';
import { refundRequest } from '../_shared/payments/vnpay/requests.ts';
import { serveUserAction } from '../_shared/user-action.ts';

const begun = contextSchema.extend({ refund_id: z.string(), is_new: z.boolean() });

/**
 * Refunds all or part of a payment. Needs the duty `payments_refund`. Answers `{ refund_id,
 * status, is_accepted }`. A refund that VNPay has accepted and not finished is still `pending`.
 * `seen_refunded`, `seen_owed` and `kind` are as for `refund_payment`.
 */
serveUserAction({
  name: 'vnpay-refund',
  body: z.strictObject({
    payment_id: z.guid(),
    amount,
    reason: line(300),
    idempotency_key: z.guid(),
    seen_refunded: z.int().min(0).optional(),
    seen_owed: z.int().min(0).optional(),
    kind: z.enum(['owed', 'mistake', 'goodwill']).optional(),
  }),
  businessOf: businessOfPayment,
  async run(service, actor_id, body, request) {
    const ip = addressOf(request);
    // A refusal is left to `begin_vnpay_refund`, which names the duty that a refund needs.
    const known = await service.rpc('prepare_vnpay_query', {
      actor_id,
      payment_id: body.payment_id,
    });
    if (known.data) await queryFailedRefund(service, contextSchema.parse(known.data), ip);

    const { refund_id, is_new, ...context } = begun.parse(
      await unwrap(service.rpc('begin_vnpay_refund', { actor_id, ...body })),
    );
    const refund = context.refunds.find(({ id }) => id === refund_id);
    if (!refund) throw new Error(`The refund ${refund_id} is not among its payment's`);
    // A retry must not reach VNPay: the first request may have been carried out.
    if (!is_new) return { refund_id, status: refund.status, is_accepted: refund.is_accepted };

    const ask = await connect(context).catch(async (error) => {
      // Nothing was sent, so nothing is left to wait for.
      await settleRefund(service, refund, 'failed');
      throw error;
    });
    const { answer, code } = await ask('refund', refundRequest(context, refund, actor_id, ip));
    const verdict = answer ? judgeRefund(refund, answer) : 'pending';
    if (answer && verdict !== 'pending') {
      const status = await settleRefund(service, refund, verdict, answer);
      return { refund_id, status, is_accepted: verdict !== 'failed' };
    }
    const status = code
      ? await unwrap(service.rpc('note_vnpay_refund_code', { refund_id, code }))
      : 'pending';
    return { refund_id, status, is_accepted: false };
  },
});
