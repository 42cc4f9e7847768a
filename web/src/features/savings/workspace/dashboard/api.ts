import { queryOptions } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';
import { Constants } from '@/shared/database.types';
import { live } from '@/shared/live/live';

const figuresSchema = z.object({
  queued: z.number(),
  types: z.array(
    z.object({
      id: z.string(),
      term_months: z.number(),
      name: z.nullable(z.string()),
      books: z.number(),
      balance: z.number(),
    }),
  ),
  today: z.object({ cash_in: z.number(), cash_out: z.number() }),
  maturing: z.array(
    z.object({
      id: z.string(),
      number: z.number(),
      depositor_name: z.string(),
      balance: z.number(),
      matures_on: z.string(),
      on_maturity: z.enum(Constants.public.Enums.savings_maturity),
    }),
  ),
  latest: z.array(
    z.object({
      id: z.string(),
      book_id: z.string(),
      book_number: z.number(),
      depositor_name: z.nullable(z.string()),
      kind: z.enum(Constants.public.Enums.savings_entry_kind),
      amount: z.number(),
      booked_on: z.string(),
      is_reversal: z.boolean(),
      is_correction: z.boolean(),
      is_adjustment: z.boolean(),
    }),
  ),
});
export type DeskFigures = z.infer<typeof figuresSchema>;

export const deskFiguresQuery = (business_id: string) =>
  queryOptions({
    queryKey: ['savings-dashboard', business_id],
    queryFn: () => readJson(figuresSchema, supabase.rpc('savings_dashboard', { business_id })),
    ...live('savings_books'),
  });

/** It reads the whole ledger, so it is not repeated on every event. */
export const reconciliationQuery = (business_id: string) =>
  queryOptions({
    queryKey: ['savings-reconciliation', business_id],
    queryFn: () =>
      readJson(
        z.object({ books: z.number(), entries: z.number(), faulty: z.array(z.number()) }),
        supabase.rpc('reconcile_savings', { business_id }),
      ),
  });
