import { queryOptions } from '@tanstack/react-query';
import { type OnceArgs, rpcOnce } from '@/shared/data/once';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { live } from '@/shared/live/live';

/** Null for one that covers a colleague's work too. */
export const salonCheckoutQuery = (id: string) =>
  queryOptions({
    queryKey: ['salon-checkout', id],
    queryFn: () =>
      unwrap(
        supabase
          .from('salon_checkouts')
          .select('*, bills(pay_token, goodwill, written_off)')
          .eq('id', id)
          .maybeSingle(),
      ),
    ...live('payments', 'salon_bookings'),
  });

export const depositLeftQuery = (booking_id: string) =>
  queryOptions({
    queryKey: ['salon-deposit', booking_id],
    queryFn: () => unwrap(supabase.rpc('salon_booking_deposit', { booking_id })),
    // What was left during a check-out must not be shown once that is undone.
    gcTime: 0,
    ...live('payments', 'salon_bookings'),
  });

export const checkOutBookings = (checkout: OnceArgs<'check_out_salon_bookings'>) =>
  rpcOnce('check_out_salon_bookings', checkout);

export const undoCheckout = (checkout_id: string) =>
  unwrap(supabase.rpc('undo_salon_checkout', { checkout_id }));
