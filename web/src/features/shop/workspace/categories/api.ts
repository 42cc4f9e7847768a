import { queryOptions, useQuery } from '@tanstack/react-query';
import { supabase } from '@/shared/data/supabase';
import { unwrap, unwrapChanged } from '@/shared/data/unwrap';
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

export const saveCategory = (business_id: string, name: string, id?: string) =>
  unwrapChanged(
    id
      ? categories().update({ name }).eq('id', id).select('id')
      : categories().insert({ business_id, name }).select('id'),
  );

export const deleteCategory = (id: string) =>
  unwrapChanged(categories().delete().eq('id', id).select('id'));
