import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { rpcOnce } from '@/shared/data/once';
import { fetchPage } from '@/shared/data/paging';
import { selectOrders } from '../orders/api';

export const purchasesQuery = (userId: string, page: number) =>
  queryOptions({
    queryKey: ['shop-purchases', userId, page],
    queryFn: () => fetchPage(selectOrders().eq('buyer_id', userId), page),
    placeholderData: keepPreviousData,
  });

export const requestReturn = (order_id: string, note: string) =>
  rpcOnce('request_shop_return', { order_id, note });
