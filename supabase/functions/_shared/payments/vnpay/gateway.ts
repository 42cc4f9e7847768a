import { type Client, unwrap } from '../../database.ts';
import { requireEnv } from '../../env.ts';
import { unseal } from '../seal.ts';
import { isAnswerTo, type Verdict } from './answers.ts';
import type { Context, Refund, Terminal } from './context.ts';
import { fieldsOf } from './format.ts';
import { type Command, type Fields, signMessage } from './signature.ts';

const TIMEOUT_MS = 20_000;

export const secretsKey = () => requireEnv('PAYMENT_SECRETS_KEY');

export const secretOf = (terminal: Terminal) =>
  unseal(terminal.sealed_secret, terminal, secretsKey());

/** The merchant API for one payment. It gives null for an answer that is lost or cannot be trusted. */
export async function connect(context: Context) {
  const url = requireEnv('VNPAY_API_URL');
  const secret = await secretOf(context.terminal);

  return async (command: Command, request: Fields): Promise<Fields | null> => {
    try {
      const response = await fetch(url, {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify(signMessage(command, 'request', request, secret)),
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      const answer = fieldsOf(await response.json());
      if (isAnswerTo(command, context, answer, secret)) return answer;
      throw new Error(`an answer with the code ${answer.vnp_ResponseCode} did not verify`);
    } catch (error) {
      console.error(`VNPay ${command} of ${context.payment.reference}: ${error}`);
      return null;
    }
  };
}

export async function settleRefund(
  service: Client,
  refund: Refund,
  verdict: Verdict,
  answer: Fields = {},
) {
  if (verdict === 'pending') return;
  await unwrap(
    service.rpc('settle_vnpay_refund', {
      refund_id: refund.id,
      succeeded: verdict === 'succeeded',
      code: answer.vnp_ResponseCode,
      transaction_no: answer.vnp_TransactionNo || undefined,
    }),
  );
}
