import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { type OnceArgs, rpcOnce } from '@/shared/data/once';
import { fetchPage } from '@/shared/data/paging';
import { supabase } from '@/shared/data/supabase';
import type { Tables } from '@/shared/database.types';
import { live } from '@/shared/live/live';

/** A row of the view `shop_stock_ledger`. */
type Move = Tables<'shop_stock_moves'> & {
  sku: string;
  label: string | null;
  reference: string | null;
};

export const ledgerQuery = (variantIds: string[], page: number) =>
  queryOptions({
    queryKey: ['shop-ledger', variantIds, page],
    queryFn: () =>
      fetchPage(
        supabase
          .from('shop_stock_ledger')
          .select<string, Move>('*', { count: 'exact' })
          .in('variant_id', variantIds)
          .order('id', { ascending: false }),
        page,
      ),
    placeholderData: keepPreviousData,
    ...live('shop_orders'),
  });

export const adjustStock = (move: OnceArgs<'adjust_shop_stock'>) =>
  rpcOnce('adjust_shop_stock', move);
