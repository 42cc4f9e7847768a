import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { anyContains } from '@/shared/data/filters';
import { fetchPage } from '@/shared/data/paging';
import { supabase } from '@/shared/data/supabase';
import { unwrapChanged } from '@/shared/data/unwrap';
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

export const saveVoucher = (business_id: string, terms: Terms, id?: string) =>
  unwrapChanged(
    (id
      ? vouchers().update(terms).eq('id', id)
      : vouchers().insert({ business_id, ...terms })
    ).select('id'),
  );

export const deleteVoucher = (id: string) =>
  unwrapChanged(vouchers().delete().eq('id', id).select('id'));
