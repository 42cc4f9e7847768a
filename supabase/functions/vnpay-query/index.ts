import { z } from 'zod';
import { addressOf } from '../_shared/address.ts';
import { unwrap } from '../_shared/database.ts';
import { ApiError } from '../_shared/errors.ts';
import { businessOfPayment } from '../_shared/payments/business-of.ts';
import { judgePayment, judgeQueriedRefund, tellsOf } from '../_shared/payments/vnpay/answers.ts';
import { contextSchema } from '../_shared/payments/vnpay/context.ts';
import { connect, settleRefund } from '../_shared/payments/vnpay/gateway.ts';
import { queryRequest } from '../_shared/payments/vnpay/requests.ts';
import { serveUserAction } from '../_shared/user-action.ts';

serveUserAction({
  name: 'vnpay-query',
  body: z.strictObject({ payment_id: z.guid() }),
  businessOf: businessOfPayment,
  async run(service, actor_id, { payment_id }, request) {
    const context = contextSchema.parse(
      await unwrap(service.rpc('prepare_vnpay_query', { actor_id, payment_id })),
    );
    const ask = await connect(context);
    const answer = await ask('querydr', queryRequest(context, addressOf(request)));
    if (!answer) throw new ApiError(502, 'PT502', 'vnpay_no_answer');

    const { payment, terminal, refunds } = context;
    const refund = refunds.find(({ status }) => status === 'pending');
    if (refund) {
      const status = judgeQueriedRefund(context, refund, answer);
      // A refund that never reached VNPay has no code or number there.
      await settleRefund(service, refund, status, tellsOf(context, refund, answer) ? answer : {});
      return { about: 'refund', status };
    }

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
    // Once a payment has a refund, VNPay tells only of that.
    return { about: 'payment', status: payment.status === 'captured' ? 'succeeded' : status };
  },
});
