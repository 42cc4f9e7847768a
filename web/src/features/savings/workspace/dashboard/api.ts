import { queryOptions } from '@tanstack/react-query';
import { supabase } from '../../../../shared/data/supabase';
import { unwrap } from '../../../../shared/data/unwrap';
import { live } from '../../../../shared/live/live';
import type { Passbook } from '../books/api';
import type { LedgerLine } from '../ledger/api';

export interface DeskFigures {
  queued: number;
  types: { id: string; term_months: number; name: string | null; books: number; balance: number }[];
  today: { cash_in: number; cash_out: number };
  maturing: {
    id: string;
    number: number;
    depositor_name: string;
    balance: number;
    matures_on: string;
    on_maturity: Passbook['on_maturity'];
  }[];
  latest: Pick<
    LedgerLine,
    | 'id'
    | 'book_id'
    | 'book_number'
    | 'depositor_name'
    | 'kind'
    | 'amount'
    | 'booked_on'
    | 'is_reversal'
    | 'is_correction'
    | 'is_adjustment'
  >[];
}

export const deskFiguresQuery = (business_id: string) =>
  queryOptions({
    queryKey: ['savings-dashboard', business_id],
    queryFn: async () =>
      (await unwrap(supabase.rpc('savings_dashboard', { business_id }))) as unknown as DeskFigures,
    ...live('savings_books'),
  });

/** It reads the whole ledger, so it is not repeated on every event. */
export const reconciliationQuery = (business_id: string) =>
  queryOptions({
    queryKey: ['savings-reconciliation', business_id],
    queryFn: async () =>
      (await unwrap(supabase.rpc('reconcile_savings', { business_id }))) as {
        books: number;
        entries: number;
        faulty: number[];
      },
  });
