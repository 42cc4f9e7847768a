import { queryOptions, useQuery } from '@tanstack/react-query';
import { deleteRow, insertOnce } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { useShop } from '../use-shop';

const categories = () => supabase.from('shop_categories');

export const categoriesQuery = (businessId: string) =>
  queryOptions({
    queryKey: ['shop-categories', businessId],
    async queryFn() {
      const rows = await unwrap(categories().select('id, name').eq('business_id', businessId));
      return rows.sort((a, b) => a.name.localeCompare(b.name, 'vi'));
    },
  });

/** As a picker's options. Empty until they arrive. */
export function useCategoryOptions() {
  const { data = [] } = useQuery(categoriesQuery(useShop().id));
  return data.map(({ id, name }) => ({ value: id, label: name }));
}

export const createCategory = (business_id: string, name: string) =>
  insertOnce('shop_categories', { business_id, name });

export const deleteCategory = (id: string) => deleteRow('shop_categories', id);
