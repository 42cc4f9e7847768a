import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { fetchPage } from '@/shared/data/paging';
import { deleteRow, insertOnce } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import type { Tables, TablesInsert } from '@/shared/database.types';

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

export const createDeal = (deal: TablesInsert<'deals'>) => insertOnce('deals', deal);

export const deleteDeal = (id: string) => deleteRow('deals', id);
