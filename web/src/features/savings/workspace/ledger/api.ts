import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { type OnceArgs, rpcOnce } from '@/shared/data/once';
import { fetchAll, fetchPage } from '@/shared/data/paging';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';
import { Constants } from '@/shared/database.types';
import { live } from '@/shared/live/live';
import { isId } from '@/shared/routing/is-id';
import { type WorkingLine, workingLineSchema } from '../counter/api';
import type { EntrySort, SavingsArgs } from '../use-desk';

/** The entries of a reversal, a correction or a void, and the balance after them all. */
const mendSchema = z.object({
  balance: z.number(),
  entries: z.array(
    z.object({
      id: z.string(),
      kind: z.enum(Constants.public.Enums.savings_entry_kind),
      is_reversal: z.boolean(),
      is_adjustment: z.boolean(),
      amount: z.number(),
      working: z.nullable(z.array(workingLineSchema)),
      /** On an adjustment of interest, what had been credited. */
      credited: z.nullable(z.number()),
    }),
  ),
});
export type Mend = z.infer<typeof mendSchema>;

/** A `savings_ledger_line`, whose generated type makes every field nullable. */
export interface LedgerLine extends EntrySort {
  id: string;
  reference: string;
  book_id: string;
  book_number: number;
  depositor_name: string | null;
  amount: number;
  balance: number;
  interest: number | null;
  working: WorkingLine[] | null;
  booked_on: string;
  reason: string | null;
  teller_name: string | null;
  value_on: string;
  is_reversed: boolean;
  mend: Mend | null;
}

/** A line can stand for a whole mend. This is the amount of its own entry. */
export const ownAmount = ({ id, amount, mend }: LedgerLine) =>
  mend?.entries.find((entry) => entry.id === id)?.amount ?? amount;

/** The entries that a line stands for, where they are several. */
export const foldedEntries = (line: LedgerLine) =>
  line.mend && ownAmount(line) !== line.amount ? line.mend.entries : [];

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

/** With no amount, what a reversal would write. */
export const mendQuery = (entry_id: string, amount?: number) =>
  queryOptions({
    queryKey: ['savings-mend', entry_id, amount],
    queryFn: () => readJson(mendSchema, supabase.rpc('quote_savings_mend', { entry_id, amount })),
    gcTime: 0,
  });

/** What a form showed. With no preview it showed no entries, which no mend matches. */
export const figuresOf = (preview: Mend | undefined) => ({
  seen_amounts: preview?.entries.map(({ amount }) => amount) ?? [],
  seen_balance: preview?.balance,
});

export const reverseEntry = (reversal: OnceArgs<'reverse_savings_entry'>) =>
  rpcOnce('reverse_savings_entry', reversal);

export const correctEntry = (correction: OnceArgs<'correct_savings_entry'>) =>
  rpcOnce('correct_savings_entry', correction);
