import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { fetchPage, type Page } from '../../../../shared/data/paging';
import { supabase } from '../../../../shared/data/supabase';
import type { Tables } from '../../../../shared/database.types';
import { live } from '../../../../shared/live/live';
import { readJson } from '../../read-json';
import type { OrderStatus } from '../../states';
import type { Instants } from '../DayFilter';

export interface SessionState {
  table: string;
  is_closed: boolean;
  total: number;
  due: number;
  in_cart: number;
  orders: { number: number; status: OrderStatus }[];
}

/** A row of restaurant_events, with the shapes of its two JSON columns. */
export interface FloorEvent extends Omit<Tables<'restaurant_events'>, 'details' | 'state'> {
  state: SessionState | null;
  details: Partial<{
    number: number;
    status: OrderStatus;
    reason: string;
    dish: string;
    quantity: number;
    amount: number;
    party_size: number;
    starts_at: string;
    table: string;
    from_table: string;
  }>;
}

type Listed = FloorEvent & { actor: { full_name: string | null } | null };

/** One session's events, or else those of a day. */
export const eventsQuery = (
  branchId: string,
  [from, until]: Instants,
  sessionId: string | undefined,
  page: number,
) =>
  queryOptions({
    queryKey: ['restaurant-events', branchId, from, sessionId, page],
    async queryFn() {
      const all = supabase
        .from('restaurant_events')
        .select('*, actor:profiles(full_name)', { count: 'exact' })
        .eq('branch_id', branchId)
        .order('created_at', { ascending: false })
        .order('id', { ascending: false });
      const chosen = sessionId
        ? all.eq('session_id', sessionId)
        : all.gte('created_at', from).lt('created_at', until);
      return (await fetchPage(chosen, page)) as Page<Listed>;
    },
    placeholderData: keepPreviousData,
    ...live('restaurant_events'),
  });

export const replayLimit = 500;

export const replay = ({ id, branch_id }: FloorEvent, session_id?: string) =>
  readJson<FloorEvent[]>(
    supabase.rpc('replay_restaurant_events', { branch_id, from_id: id, session_id }),
  );
