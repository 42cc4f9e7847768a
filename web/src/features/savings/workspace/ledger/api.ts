import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { fetchAll, fetchPage } from '../../../../shared/data/paging';
import { supabase } from '../../../../shared/data/supabase';
import { unwrap } from '../../../../shared/data/unwrap';
import type { Enums } from '../../../../shared/database.types';
import { live } from '../../../../shared/live/live';
import { isId } from '../../../../shared/routing/is-id';
import type { WorkingLine } from '../counter/api';
import type { SavingsArgs } from '../use-desk';

/** A `savings_ledger_line`, whose generated type makes every field nullable. */
export interface LedgerLine {
  id: string;
  reference: string;
  book_id: string;
  book_number: number;
  depositor_name: string | null;
  kind: Enums<'savings_entry_kind'>;
  amount: number;
  balance: number;
  interest: number | null;
  working: WorkingLine[] | null;
  booked_on: string;
  reason: string | null;
  teller_name: string | null;
  is_reversal: boolean;
  is_reversed: boolean;
}

export type LedgerFilter = Omit<SavingsArgs<'savings_ledger'>, 'business_id'>;

/** Interest is written when its book is next looked at, so the day orders first. */
export const selectLedger = (business_id: string, filter: LedgerFilter, ascending = false) =>
  supabase
    .rpc('savings_ledger', { business_id, ...filter }, { count: 'exact' })
    .select<string, LedgerLine>('*')
    .order('booked_on', { ascending })
    .order('position', { ascending });

export const ledgerPageQuery = (businessId: string, filter: LedgerFilter, page: number) =>
  queryOptions({
    queryKey: ['savings-ledger', businessId, filter, page],
    queryFn: () => fetchPage(selectLedger(businessId, filter), page),
    placeholderData: keepPreviousData,
    ...live('savings_books'),
  });

export const wholeLedgerQuery = (businessId: string, filter: LedgerFilter) =>
  queryOptions({
    queryKey: ['savings-whole-ledger', businessId, filter],
    queryFn: () =>
      isId(filter.book_id ?? filter.entry_id ?? '')
        ? fetchAll(() => selectLedger(businessId, filter, true))
        : [],
  });

export const reverseEntry = (reversal: SavingsArgs<'reverse_savings_entry'>) =>
  unwrap(supabase.rpc('reverse_savings_entry', reversal));

export const correctEntry = (correction: SavingsArgs<'correct_savings_entry'>) =>
  unwrap(supabase.rpc('correct_savings_entry', correction));
