import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { repeatable } from '@/features/marketplace/repeatable';
import { fetchWorkspaces } from '@/shared/access/my-access';
import { type OnceArgs, rpcOnce } from '@/shared/data/once';
import { fetchPage } from '@/shared/data/paging';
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

export const orderPackage = async (order: OnceArgs<'order_package'>) =>
  z.object({ pay_token: z.string() }).parse(await rpcOnce('order_package', order));

export const cancelOrder = (order_id: string) =>
  repeatable(unwrap(supabase.rpc('cancel_order', { order_id })), ['orders', order_id], 'cancelled');

/** Those for which the reader may order a package. Read once, when the dialog opens. */
export const managedBusinessesQuery = queryOptions({
  queryKey: ['managed-businesses'],
  queryFn: async () =>
    (await fetchWorkspaces()).filter(({ permissions }) => permissions.manage_own_business),
  staleTime: 'static',
  gcTime: 0,
});
