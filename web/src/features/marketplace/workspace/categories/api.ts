import { queryOptions } from '@tanstack/react-query';
import { once } from '@/shared/data/once';
import { deleteRow, insertUnder } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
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

/** The position is no part of the request: a try that got no answer may have changed it. */
export const createCategory = ({ position, ...category }: TablesInsert<'service_categories'>) =>
  once(['service_categories', category], (id) =>
    insertUnder('service_categories', id, { ...category, position }),
  );

export const deleteCategory = (id: string) => deleteRow('service_categories', id);
