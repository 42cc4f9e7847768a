import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { fetchPage } from '@/shared/data/paging';
import { supabase } from '@/shared/data/supabase';
import { unwrap, unwrapChanged } from '@/shared/data/unwrap';
import type { Tables, TablesInsert, TablesUpdate } from '@/shared/database.types';

export type Deal = Tables<'deals'>;

export const dealsQuery = (businessId: string, page: number) =>
  queryOptions({
    queryKey: ['deals', businessId, page],
    queryFn: () =>
      fetchPage(
        supabase
          .from('deals')
          .select('*', { count: 'exact' })
          .eq('business_id', businessId)
          .order('ends_on', { ascending: false })
          .order('id'),
        page,
      ),
    placeholderData: keepPreviousData,
  });

export const createDeal = (deal: TablesInsert<'deals'>) =>
  unwrap(supabase.from('deals').insert(deal));

export const updateDeal = (id: string, changes: TablesUpdate<'deals'>) =>
  unwrapChanged(supabase.from('deals').update(changes).eq('id', id).select('id'));

export const deleteDeal = (id: string) =>
  unwrapChanged(supabase.from('deals').delete().eq('id', id).select('id'));
