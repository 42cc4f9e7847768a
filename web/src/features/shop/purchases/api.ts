import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { fetchPage } from '@/shared/data/paging';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { selectOrders } from '../orders/api';

export const purchasesQuery = (userId: string, page: number) =>
  queryOptions({
    queryKey: ['shop-purchases', userId, page],
    queryFn: () => fetchPage(selectOrders().eq('buyer_id', userId), page),
    placeholderData: keepPreviousData,
  });

export const requestReturn = (order_id: string, note: string) =>
  unwrap(supabase.rpc('request_shop_return', { order_id, note }));
