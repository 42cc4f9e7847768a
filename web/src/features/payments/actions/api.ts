import { invoke } from '../../../shared/data/invoke';
import { supabase } from '../../../shared/data/supabase';
import { unwrap } from '../../../shared/data/unwrap';
import type { Enums } from '../../../shared/database.types';
import type { Method, PaymentStatus } from '../names';

export interface HandledPayment {
  id: string;
  reference: string;
  method: Method;
  status: PaymentStatus;
  amount: number;
  refunded: number;
  refund_pending?: number;
  refund_owed?: number;
}

type Outcome = Enums<'refund_status'>;

export const refundable = ({ status, amount, refunded, refund_pending = 0 }: HandledPayment) =>
  status === 'captured' ? amount - refunded - refund_pending : 0;

export const capturePayment = (payment_id: string) =>
  unwrap(supabase.rpc('capture_payment', { payment_id }));

export const voidPayment = (payment_id: string) =>
  unwrap(supabase.rpc('void_payment', { payment_id }));

export const askVnpay = (payment_id: string) =>
  invoke<{ about: 'payment' | 'refund'; status: Outcome }>('vnpay-query', { payment_id });

export async function refundPayment(
  { id, method }: HandledPayment,
  refund: { amount: number; reason: string; idempotency_key: string },
): Promise<Outcome> {
  const request = { payment_id: id, ...refund };
  if (method === 'vnpay')
    return (await invoke<{ status: Outcome }>('vnpay-refund', request)).status;
  await unwrap(supabase.rpc('refund_payment', request));
  return 'succeeded';
}
