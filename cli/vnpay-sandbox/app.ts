import { Hono } from 'hono';
import { cors } from 'hono/cors';
import { z } from 'zod';
import type { Ledger } from './ledger.ts';
import { answerMerchant } from './merchant-api.ts';
import { payPage } from './pages.ts';
import { finishPayment, problemWith } from './pay.ts';
import { fieldsOf } from './protocol.ts';
import { sandboxTerminal } from './terminals.ts';

const faultRequest = z.object({
  reference: z.string(),
  fault: z.enum([
    'lost_ipn',
    'lost_request',
    'lost_answer',
    'unsigned_answer',
    'missigned_answer',
    'refused_request',
    'signed_refusal',
    'rejected_refund',
    'slow_refund',
    'payment_only',
  ]),
});
export type Fault = z.infer<typeof faultRequest>['fault'];

/** Plays VNPay's side of the protocol. `notify` delivers the query string of an IPN. */
export function createSandbox(ledger: Ledger, notify: (query: string) => Promise<unknown>) {
  const faults = new Set<string>();
  const suffers = (fault: Fault, reference = '') => faults.delete(`${fault} ${reference}`);

  return new Hono()
    .get('/terminal', cors(), (c) => c.json(sandboxTerminal()))

    .get('/pay', (c) => {
      const problem = problemWith(c.req.query(), ledger);
      return c.html(payPage(c.req.query(), problem), problem ? 400 : 200);
    })

    .post('/pay', async (c) => {
      const { choice } = await c.req.parseBody();
      const order = c.req.query();
      const problem = problemWith(order, ledger);
      if (problem) return c.html(payPage(order, problem), 400);

      const result = finishPayment(order, choice === 'pay', ledger);
      if (!suffers('lost_ipn', order.vnp_TxnRef)) await notify(result);
      return c.redirect(`${order.vnp_ReturnUrl}?${result}`, 303);
    })

    .post('/transaction', async (c) => {
      const request = fieldsOf(await c.req.json().catch(() => null));
      const has = (fault: Fault) => suffers(fault, request.vnp_TxnRef);
      if (has('lost_request')) return c.body(null, 504);

      const answer = answerMerchant(request, ledger, has);
      if (has('lost_answer')) return c.body(null, 504);
      if (has('missigned_answer')) return c.json({ ...answer, vnp_SecureHash: '0'.repeat(128) });
      return c.json(has('unsigned_answer') ? { ...answer, vnp_SecureHash: undefined } : answer);
    })

    .post('/faults', async (c) => {
      const { data } = faultRequest.safeParse(await c.req.json().catch(() => null));
      if (!data) return c.json({ faults: faultRequest.shape.fault.options }, 422);
      faults.add(`${data.fault} ${data.reference}`);
      return c.body(null, 204);
    });
}
