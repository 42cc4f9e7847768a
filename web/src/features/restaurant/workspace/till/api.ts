import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { countRows } from '../../../../shared/data/paging';
import { supabase } from '../../../../shared/data/supabase';
import { live } from '../../../../shared/live/live';
import type { Method } from '../../../payments/names';
import { readJson } from '../../read-json';

export interface UnpaidBill {
  session_id: string;
  table: string;
  opened_at: string;
  bill_requested_at: string | null;
  closed_at: string | null;
  due: number;
  owed: number;
  is_part_paid: boolean;
  has_pending_transfer: boolean;
}

export const unpaidQuery = (branch_id: string) =>
  queryOptions({
    queryKey: ['restaurant-unpaid', branch_id],
    queryFn: () => readJson<UnpaidBill[]>(supabase.rpc('restaurant_unpaid_bills', { branch_id })),
    ...live('restaurant_till', 'payments'),
  });

/** In every branch that the reader reaches. */
export const countUnpaid = (business_id: string) =>
  countRows(
    supabase
      .from('restaurant_tabs')
      .select('session_id', { count: 'exact' })
      .eq('business_id', business_id)
      .or('due.gt.0,owed.gt.0'),
  );

export interface DayTakings {
  methods: { method: Method; payments: number; taken: number; refunded: number }[];
  bills: { session_id: string; description: string; taken: number; paid_at: string }[];
}

export const takingsQuery = (branch_id: string, day: string) =>
  queryOptions({
    queryKey: ['restaurant-takings', branch_id, day],
    queryFn: () => readJson<DayTakings>(supabase.rpc('restaurant_takings', { branch_id, day })),
    placeholderData: keepPreviousData,
    ...live('payments'),
  });
