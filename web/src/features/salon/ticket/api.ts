import { queryOptions } from '@tanstack/react-query';
import { supabase } from '../../../shared/data/supabase';
import { unwrap } from '../../../shared/data/unwrap';
import type { Enums } from '../../../shared/database.types';
import { isId } from '../../../shared/routing/is-id';

export interface Ticket {
  reference: string;
  changeable_until: string | null;
  horizon_days: number;
  business: { slug: string; name: string; phone: string; time_zone: string; address: string };
  deposit: {
    total: number;
    due: number;
    owed: number;
    state: Enums<'bill_state'>;
    expires_at: string | null;
    pay_token: string;
  } | null;
  is_deposit_moved: boolean;
  /** Over the deposit and every check-out. */
  due: number;
  owed: number;
  bookings: {
    id: string;
    service_name: string;
    staff_name: string | null;
    price: number;
    starts_at: string;
    ends_at: string;
    status: Enums<'appointment_status'>;
    is_held: boolean;
    is_paid: boolean;
  }[];
}

/** Null where the link names no ticket. A guest gets no events, so it asks again now and then. */
export const visitTicketQuery = (token: string) =>
  queryOptions({
    queryKey: ['salon-ticket', token],
    async queryFn() {
      if (!isId(token)) return null;
      const answer = await supabase.rpc('salon_ticket', { token });
      if (answer.error?.message === 'salon_ticket_not_found') return null;
      return (await unwrap(Promise.resolve(answer))) as unknown as Ticket;
    },
    refetchInterval: 10_000,
  });

export const myTicketQuery = (booking_id: string) =>
  queryOptions({
    queryKey: ['my-salon-ticket', booking_id],
    queryFn: () => unwrap(supabase.rpc('my_salon_ticket', { booking_id })),
  });

export const listTicketSlots = (token: string, from_day: string, days: number) =>
  unwrap(supabase.rpc('salon_ticket_slots', { token, from_day, days }));

export const moveTicket = (token: string, starts_at: string) =>
  unwrap(supabase.rpc('move_salon_ticket', { token, starts_at }));

export const cancelTicket = (token: string) =>
  unwrap(supabase.rpc('cancel_salon_ticket', { token }));

/** In session storage. Staff can read a bill, so the way back from paying cannot carry the token. */
export const lastTicketKey = 'tiem.salon-ticket';
