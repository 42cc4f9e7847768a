import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { anyContains } from '@/shared/data/filters';
import { fetchPage } from '@/shared/data/paging';
import { supabase } from '@/shared/data/supabase';
import { unwrap, unwrapChanged } from '@/shared/data/unwrap';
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

export const createService = (service: TablesInsert<'services'>) =>
  unwrap(supabase.from('services').insert(service));

export const updateService = (id: string, changes: TablesUpdate<'services'>) =>
  unwrapChanged(supabase.from('services').update(changes).eq('id', id).select('id'));

export const deleteService = (id: string) =>
  unwrapChanged(supabase.from('services').delete().eq('id', id).select('id'));
