import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { fetchWorkspaces } from '@/shared/access/my-access';
import { fetchPage } from '@/shared/data/paging';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Tables } from '@/shared/database.types';
import { live } from '@/shared/live/live';

export type Package = Tables<'packages'>;
export type Order = Tables<'order_list'>;

export const packagesOnSaleQuery = queryOptions({
  queryKey: ['packages-on-sale'],
  queryFn: () =>
    unwrap(
      supabase
        .from('packages')
        .select()
        .or('is_on_sale.eq.true,key.eq.free')
        .order('rank')
        .order('price'),
    ),
});

export const newestOrders = () =>
  supabase
    .from('order_list')
    .select('*', { count: 'exact' })
    .order('created_at', { ascending: false })
    .order('id');

export const ordersQuery = (party: 'user_id' | 'business_id', id: string, page: number) =>
  queryOptions({
    queryKey: ['orders', party, id, page],
    queryFn: () => fetchPage(newestOrders().eq(party, id), page),
    placeholderData: keepPreviousData,
    ...live('membership'),
  });

export const orderPackage = (order: {
  package_id: string;
  business_id?: string;
  seen_total: number;
  idempotency_key: string;
}) => readJson(z.object({ pay_token: z.string() }), supabase.rpc('order_package', order));

export const cancelOrder = (order_id: string) => unwrap(supabase.rpc('cancel_order', { order_id }));

/** Those for which the reader may order a package. Read once, when the dialog opens. */
export const managedBusinessesQuery = queryOptions({
  queryKey: ['managed-businesses'],
  queryFn: async () =>
    (await fetchWorkspaces()).filter(({ permissions }) => permissions.manage_own_business),
  staleTime: 'static',
  gcTime: 0,
});
