import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { anyContains } from '@/shared/data/filters';
import { fetchPage } from '@/shared/data/paging';
import { deleteRow, insertOnce } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import type { Tables } from '@/shared/database.types';
import { live } from '@/shared/live/live';

export type Voucher = Tables<'shop_vouchers'>;
type Terms = Omit<Voucher, 'id' | 'business_id' | 'used' | 'created_at'>;

const vouchers = () => supabase.from('shop_vouchers');

export const vouchersQuery = (business_id: string, search: string, page: number) =>
  queryOptions({
    queryKey: ['shop-vouchers', business_id, search, page],
    queryFn: () =>
      fetchPage(
        vouchers()
          .select('*', { count: 'exact' })
          .match({ business_id })
          .or(anyContains(['code'], search.replaceAll(' ', '')))
          .order('created_at', { ascending: false })
          .order('code'),
        page,
      ),
    placeholderData: keepPreviousData,
    ...live('shop_orders'),
  });

export const createVoucher = (business_id: string, terms: Terms) =>
  insertOnce('shop_vouchers', { business_id, ...terms });

export const deleteVoucher = (id: string) => deleteRow('shop_vouchers', id);
