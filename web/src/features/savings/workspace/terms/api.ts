import { queryOptions } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { type OnceArgs, rpcOnce } from '@/shared/data/once';
import { fetchPage } from '@/shared/data/paging';
import { readJson } from '@/shared/data/read-json';
import { deleteRow, updateRow } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { live } from '@/shared/live/live';
import type { SavingsArgs } from '../use-desk';

const typeSchema = z.object({
  id: z.string(),
  term_months: z.number(),
  name: z.nullable(z.string()),
  is_retired: z.boolean(),
  percent: z.number(),
  coming_rates: z.array(z.object({ effective_on: z.string(), percent: z.number() })),
});
export type SavingsType = z.infer<typeof typeSchema>;

const offerSchema = z.object({
  today: z.string(),
  min_opening: z.number(),
  min_top_up: z.number(),
  types: z.array(typeSchema),
});
export type SavingsOffer = z.infer<typeof offerSchema>;

export type Regulations = Required<Omit<SavingsArgs<'set_savings_regulations'>, 'business_id'>>;

export const savingsOfferQuery = (business_id: string) =>
  queryOptions({
    queryKey: ['savings-offer', business_id],
    queryFn: () => readJson(offerSchema, supabase.rpc('savings_offer', { business_id })),
    ...live('savings_rules'),
  });

export const regulationsQuery = (businessId: string) =>
  queryOptions({
    queryKey: ['savings-regulations', businessId],
    queryFn: () =>
      unwrap(
        supabase
          .from('savings_regulations')
          .select()
          .eq('business_id', businessId)
          .order('position', { ascending: false })
          .limit(1)
          .single(),
      ),
    // A form starts from this row, so a copy from an earlier visit must not stand in for it.
    gcTime: 0,
  });

export const savingsHistoryQuery = (business_id: string, page: number) =>
  queryOptions({
    queryKey: ['savings-history', business_id, page],
    queryFn: () =>
      fetchPage(
        supabase
          .rpc('savings_history', { business_id }, { count: 'exact' })
          .order('created_at', { ascending: false })
          .order('id'),
        page,
      ),
    ...live('savings_rules'),
  });

export const addSavingsType = (type: OnceArgs<'add_savings_type'>) =>
  rpcOnce('add_savings_type', type);

export const setRetired = (id: string, is_retired: boolean) =>
  updateRow('savings_types', id, { is_retired });

export const deleteSavingsType = (id: string) => deleteRow('savings_types', id);

export const setSavingsRate = (rate: OnceArgs<'set_savings_rate'>) =>
  rpcOnce('set_savings_rate', rate);

export const setRegulations = (business_id: string, rules: Partial<Regulations>) =>
  unwrap(supabase.rpc('set_savings_regulations', { business_id, ...rules }));
