import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { countRows, fetchPage } from '@/shared/data/paging';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Database, Tables } from '@/shared/database.types';
import { live } from '@/shared/live/live';

type Listed = Tables<'payment_list'>;
type Computed = 'status' | 'dated_at' | 'refunded' | 'refund_pending' | 'refund_owed';

/** The generated types cannot tell that the view's computed columns are never null. */
export type Payment = Omit<Listed, Computed> & {
  [Column in Computed]: NonNullable<Listed[Column]>;
};

export type Filters = Database['public']['Functions']['list_payments']['Args'];

const totalsSchema = z.object({
  captured: z.number(),
  refunded: z.number(),
  revenue: z.number(),
  pending: z.number(),
  refund_owed: z.number(),
  simulated: z.number(),
});

export const listPayments = (filters: Filters, count?: 'exact') =>
  supabase
    .rpc('list_payments', filters, { count })
    .select<string, Payment>('*')
    .order('dated_at', { ascending: false })
    .order('id');

export const paymentsQuery = (filters: Filters, page: number) =>
  queryOptions({
    queryKey: ['payments', filters, page],
    queryFn: () => fetchPage(listPayments(filters, 'exact'), page),
    placeholderData: keepPreviousData,
    ...live('payments'),
  });

export const paymentCountQuery = (filters: Filters) =>
  queryOptions({
    queryKey: ['payment-count', filters],
    queryFn: () => countRows(listPayments(filters, 'exact')),
    ...live('payments'),
  });

export const totalsQuery = (filters: Filters) =>
  queryOptions({
    queryKey: ['payment-totals', filters],
    queryFn: () => readJson(totalsSchema, supabase.rpc('payment_totals', filters)),
    placeholderData: keepPreviousData,
    ...live('payments'),
  });

export const paymentQuery = (businessId: string | undefined, id: string) =>
  queryOptions({
    queryKey: ['payment', businessId, id],
    async queryFn() {
      const [payment, refunds] = await Promise.all([
        unwrap(
          supabase
            .from('payment_list')
            .select()
            .eq('id', id)
            .filter('business_id', businessId ? 'eq' : 'is', businessId ?? null)
            .single(),
        ),
        unwrap(supabase.from('refunds').select().eq('payment_id', id).order('created_at')),
      ]);
      return { payment: payment as Payment, refunds };
    },
    ...live('payments'),
  });
