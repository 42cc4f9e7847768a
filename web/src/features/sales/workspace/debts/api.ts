import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { z } from 'zod/mini';
import type { Payee } from '@/features/payments/payee';
import { anyContains } from '@/shared/data/filters';
import { type OnceArgs, rpcOnce } from '@/shared/data/once';
import { fetchAll, fetchPage } from '@/shared/data/paging';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';
import type { Tables } from '@/shared/database.types';
import { live } from '@/shared/live/live';

/** The generated types cannot tell that the view's sums are never null. */
export type Debt = Tables<'sale_debts'> & { due: number; sales: number; since: string };

const selectDebts = <Row extends object>(payee: Payee, columns: string) =>
  supabase
    .from('sale_debts')
    .select<string, Row>(columns, { count: 'exact' })
    .match({ ...payee })
    .order('since')
    .order('customer_id');

export const debtsQuery = (payee: Payee, search: string, page: number) =>
  queryOptions({
    queryKey: ['sale-debts', payee, search, page],
    queryFn() {
      const debts = selectDebts<Debt>(payee, '*');
      if (search) debts.or(anyContains(['customer_name'], search, ['customer_phone']));
      return fetchPage(debts, page);
    },
    placeholderData: keepPreviousData,
    ...live('payments'),
  });

export const totalDebtQuery = (payee: Payee) =>
  queryOptions({
    queryKey: ['sale-debts-total', payee],
    async queryFn() {
      const debts = await fetchAll(() =>
        selectDebts<{ id: string | null; due: number }>(payee, 'id:customer_id, due'),
      );
      return debts.reduce((sum, { due }) => sum + due, 0);
    },
    ...live('payments'),
  });

const tillSchema = z.object({ tenders: z.array(z.object({ id: z.string(), name: z.string() })) });

export const tillTendersQuery = (business_id: string, module: string) =>
  queryOptions({
    queryKey: ['till-tenders', business_id, module],
    queryFn: async () =>
      (await readJson(tillSchema, supabase.rpc('till_setup', { business_id, module }))).tenders,
  });

export const collectDebt = (money: OnceArgs<'collect_debt'>) => rpcOnce('collect_debt', money);
