import { invoke } from '@/shared/data/invoke';
import { once, rpcOnce } from '@/shared/data/once';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Enums, Tables } from '@/shared/database.types';
import type { Bill } from '../checkout/api';
import type { Method, PaymentStatus, RefundKind } from '../names';

export interface HandledPayment {
  id: string;
  reference: string;
  method: Method;
  status: PaymentStatus;
  amount: number;
  refunded: number;
  refund_pending: number;
  refund_owed: number;
}

export type MethodByHand = Extract<Method, 'cash' | 'transfer'>;

export interface Outcome {
  /** Contradicted: VNPay says otherwise of a refund that is already settled. */
  status: Enums<'refund_status'> | 'contradicted';
  is_accepted?: boolean;
}

/** Nothing, while an earlier refund awaits its outcome. */
export const refundable = ({ status, amount, refunded, refund_pending }: HandledPayment) =>
  status === 'captured' && refund_pending === 0 ? amount - refunded : 0;

/** What a bill owes back, less what pending refunds are already paying. */
export const owedAndNotOnItsWay = ({ payments }: Bill) =>
  payments.reduce((sum, { refund_owed }) => sum + refund_owed, 0);

/** Void and expired ones too: their money may still turn up in the bank. */
export const isUnconfirmedTransfer = ({ method, status }: HandledPayment) =>
  method === 'transfer' && status !== 'captured';

export const capturePayment = ({ paid }: Bill, payment_id: string, amount: number) =>
  unwrap(supabase.rpc('capture_payment', { payment_id, amount, seen_paid: paid }));

export const recordPayment = (
  { bill_id, paid }: Bill,
  money: { method: MethodByHand; amount: number },
) => rpcOnce('record_payment', { bill_id, seen_paid: paid, ...money });

export const writeOff = ({ bill_id, due }: Bill, loss: { amount: number; reason: string }) =>
  rpcOnce('write_off', { bill_id, seen_due: due, ...loss });

export const voidPayment = (payment_id: string) =>
  unwrap(supabase.rpc('void_payment', { payment_id }));

export const askVnpay = (payment_id: string) =>
  invoke<Outcome & { about: 'payment' | 'refund' }>('vnpay-query', { payment_id });

export async function refundPayment(
  bill: Bill,
  { id, method, refunded }: HandledPayment,
  refund: { kind?: RefundKind; amount: number; reason: string },
): Promise<Outcome> {
  const seen = { seen_refunded: refunded, seen_owed: owedAndNotOnItsWay(bill) };
  const request = { payment_id: id, ...seen, ...refund };
  if (method === 'vnpay') {
    return once(['vnpay-refund', id, refund], (idempotency_key) =>
      invoke<Outcome>('vnpay-refund', { ...request, idempotency_key }),
    );
  }
  await rpcOnce('refund_payment', request);
  return { status: 'succeeded' };
}

/** The database refuses if VNPay has said something since `refund` was read. */
export const resolveRefund = (refund: Tables<'refunds'>, succeeded: boolean, note: string) =>
  unwrap(
    supabase.rpc('resolve_vnpay_refund', {
      refund_id: refund.id,
      succeeded,
      note,
      seen_status: refund.provider_status ?? undefined,
    }),
  );
