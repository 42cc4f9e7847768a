import { queryOptions } from '@tanstack/react-query';
import { supabase } from '@/shared/data/supabase';
import { unwrap, unwrapChanged } from '@/shared/data/unwrap';
import type { Tables, TablesInsert } from '@/shared/database.types';

export type ServiceCategory = Tables<'service_categories'>;

export const serviceCategoriesQuery = (businessId: string) =>
  queryOptions({
    queryKey: ['service-categories', businessId],
    queryFn: () =>
      unwrap(
        supabase
          .from('service_categories')
          .select()
          .eq('business_id', businessId)
          .order('position')
          .order('name'),
      ),
  });

export const createCategory = (category: TablesInsert<'service_categories'>) =>
  unwrap(supabase.from('service_categories').insert(category));

export const renameCategory = (id: string, name: string) =>
  unwrapChanged(supabase.from('service_categories').update({ name }).eq('id', id).select('id'));

export const deleteCategory = (id: string) =>
  unwrapChanged(supabase.from('service_categories').delete().eq('id', id).select('id'));
