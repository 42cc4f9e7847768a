import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { anyContains } from '@/shared/data/filters';
import { fetchPage } from '@/shared/data/paging';
import { deleteRow, insertOnce, updateRow } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import type { Tables, TablesInsert, TablesUpdate } from '@/shared/database.types';

export type Service = Tables<'services'>;

export const visibilities = ['all', 'published', 'hidden'] as const;

interface Filter {
  visibility: (typeof visibilities)[number];
  search: string;
}

export const servicesQuery = (businessId: string, { visibility, search }: Filter, page: number) =>
  queryOptions({
    queryKey: ['services', businessId, visibility, search, page],
    queryFn() {
      let query = supabase
        .from('services')
        .select('*', { count: 'exact' })
        .eq('business_id', businessId)
        .order('created_at', { ascending: false })
        .order('id');
      if (visibility !== 'all') query = query.eq('is_published', visibility === 'published');
      if (search) query = query.or(anyContains(['name'], search));
      return fetchPage(query, page);
    },
    placeholderData: keepPreviousData,
  });

export const createService = (service: TablesInsert<'services'>) => insertOnce('services', service);

export const updateService = (id: string, changes: TablesUpdate<'services'>) =>
  updateRow('services', id, changes);

export const deleteService = (id: string) => deleteRow('services', id);
