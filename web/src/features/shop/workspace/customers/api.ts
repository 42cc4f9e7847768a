import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import type { CustomerFields } from '@/features/core/workspace/customers/api';
import { fetchPage } from '@/shared/data/paging';
import { deleteRow } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { fetchFresh } from '@/shared/form/stored';
import { live } from '@/shared/live/live';
import { selectOrders } from '../../orders/api';

/** A row of the view `shop_customer_list`. */
export interface ShopCustomer extends CustomerFields {
  id: string;
  user_id: string | null;
  is_confirmed: boolean;
  orders: number;
  spent: number;
  last_order_at: string | null;
}

export const customerQuery = (
  which: { business_id: string } & ({ id: string } | { user_id: string }),
) =>
  queryOptions({
    queryKey: ['shop-customer', which],
    queryFn: () =>
      unwrap(
        supabase
          .from('shop_customer_list')
          .select<string, ShopCustomer>('*')
          .match(which)
          .maybeSingle(),
      ),
    ...live('customers', 'shop_orders'),
  });

export const customerOrdersQuery = (linkId: string, page: number) =>
  queryOptions({
    queryKey: ['shop-customer-orders', linkId, page],
    queryFn: () => fetchPage(selectOrders().eq('customer_link_id', linkId), page),
    placeholderData: keepPreviousData,
    ...live('shop_orders'),
  });

export const standingQuery = (link_id: string) =>
  queryOptions({
    queryKey: ['shop-standing', link_id],
    queryFn: () => unwrap(supabase.rpc('shop_customer_standing', { link_id })),
    ...live('team'),
  });

/** Whoever is invited already, as after a lost answer, gets no second mail. */
export async function hireCustomer(link_id: string) {
  if ((await fetchFresh(standingQuery(link_id))) === 'invited') return;
  await unwrap(supabase.rpc('hire_shop_customer', { link_id }));
}

export async function dismissCustomer(link_id: string) {
  if ((await fetchFresh(standingQuery(link_id))) === 'customer') return;
  await unwrap(supabase.rpc('dismiss_shop_customer', { link_id }));
}

export const blocksQuery = (which: { business_id: string; user_id?: string }, page = 1) =>
  queryOptions({
    queryKey: ['shop-blocks', which, page],
    queryFn: () =>
      fetchPage(
        supabase
          .from('shop_blocks')
          .select('*', { count: 'exact' })
          .match(which)
          .order('created_at', { ascending: false })
          .order('id'),
        page,
      ),
  });

export const block = (business_id: string, user_id: string, reason: string) =>
  unwrap(supabase.rpc('block_shop_customer', { business_id, user_id, reason }));

export const unblock = (id: string) => deleteRow('shop_blocks', id);
