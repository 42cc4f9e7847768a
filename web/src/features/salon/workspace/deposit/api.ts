import { queryOptions } from '@tanstack/react-query';
import { type OnceArgs, rpcOnce } from '@/shared/data/once';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Database } from '@/shared/database.types';
import { live } from '@/shared/live/live';

type Functions = Database['public']['Functions'];
export type VisitBill = Functions['salon_booking_bills']['Returns'][number];
export type MovableDeposit = Functions['salon_movable_deposits']['Returns'][number];

export const isDeposit = ({ kind, is_current }: VisitBill) =>
  kind === 'salon_deposit' && is_current;

/** A bill that covers a colleague's work too is left out for staff. */
export const visitBillsQuery = (booking_id: string) =>
  queryOptions({
    queryKey: ['salon-bills', booking_id],
    queryFn: () => unwrap(supabase.rpc('salon_booking_bills', { booking_id })),
    ...live('payments', 'salon_bookings'),
  });

export const movableDepositsQuery = (booking_id: string) =>
  queryOptions({
    queryKey: ['salon-movable-deposits', booking_id],
    queryFn: () => unwrap(supabase.rpc('salon_movable_deposits', { booking_id })),
    ...live('payments', 'salon_bookings'),
  });

export const receiveDeposit = (receipt: OnceArgs<'receive_salon_deposit'>) =>
  rpcOnce('receive_salon_deposit', receipt);

export const waiveDeposit = (booking_id: string) =>
  unwrap(supabase.rpc('waive_salon_deposit', { booking_id }));

export const moveDeposit = ({ bill_id, amount }: MovableDeposit, booking_id: string) =>
  unwrap(supabase.rpc('move_salon_deposit', { bill_id, booking_id, seen_total: amount }));
