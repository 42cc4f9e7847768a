import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { anyContains } from '@/shared/data/filters';
import { fetchPage } from '@/shared/data/paging';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';
import type { RowOf } from '@/shared/data/types';
import { unwrap, unwrapChanged } from '@/shared/data/unwrap';
import type { Json, TablesInsert, TablesUpdate } from '@/shared/database.types';
import { optionGroupSchema } from '../../menu/api';

export const dishRows = (businessId: string) =>
  supabase
    .from('restaurant_dishes')
    .select('*, category:restaurant_categories(name)', { count: 'exact' })
    .eq('business_id', businessId)
    .order('name')
    .order('id');

interface Filter {
  branchId: string;
  categoryId?: string;
  search: string;
}

/** Each dish with what this branch makes of it. */
export const dishesQuery = (businessId: string, filter: Filter, page: number) =>
  queryOptions({
    queryKey: ['restaurant-dishes', businessId, filter, page],
    async queryFn() {
      let query = dishRows(businessId);
      if (filter.categoryId) query = query.eq('category_id', filter.categoryId);
      if (filter.search) query = query.or(anyContains(['name'], filter.search));
      const [{ rows, total }, differences] = await Promise.all([
        fetchPage(query, page),
        unwrap(supabase.from('restaurant_branch_dishes').select().eq('branch_id', filter.branchId)),
      ]);
      const inBranch = (id: string) => {
        const { is_available = true, price = null } =
          differences.find(({ dish_id }) => dish_id === id) ?? {};
        return { branch_id: filter.branchId, dish_id: id, is_available, price };
      };
      return { total, rows: rows.map((dish) => ({ ...dish, here: inBranch(dish.id) })) };
    },
    placeholderData: keepPreviousData,
  });

export type Dish = RowOf<typeof dishesQuery>;

export const createDish = (dish: TablesInsert<'restaurant_dishes'>) =>
  unwrap(supabase.from('restaurant_dishes').insert(dish));

export const updateDish = (id: string, changes: TablesUpdate<'restaurant_dishes'>) =>
  unwrapChanged(supabase.from('restaurant_dishes').update(changes).eq('id', id).select('id'));

export const deleteDish = (id: string) =>
  unwrapChanged(supabase.from('restaurant_dishes').delete().eq('id', id).select('id'));

export const setInBranch = ({ price, ...here }: Dish['here']) =>
  unwrap(supabase.rpc('set_restaurant_branch_dish', { ...here, price: price ?? undefined }));

export const optionsQuery = (dish_id: string) =>
  queryOptions({
    queryKey: ['restaurant-options', dish_id],
    queryFn: () =>
      readJson(z.array(optionGroupSchema), supabase.rpc('restaurant_options_of', { dish_id })),
    // A form starts from these, so it must never be given an earlier answer.
    gcTime: 0,
  });

export const saveOptions = (dish_id: string, groups: Json) =>
  unwrap(supabase.rpc('save_restaurant_options', { dish_id, groups }));

export const categoriesQuery = (businessId: string) =>
  queryOptions({
    queryKey: ['restaurant-categories', businessId],
    queryFn: () =>
      unwrap(
        supabase
          .from('restaurant_categories')
          .select('id, name')
          .eq('business_id', businessId)
          .order('position')
          .order('created_at'),
      ),
  });

export function saveCategory(business_id: string, name: string, id?: string) {
  const categories = supabase.from('restaurant_categories');
  return unwrapChanged(
    (id
      ? categories.update({ name }).eq('id', id)
      : categories.insert({ business_id, name })
    ).select('id'),
  );
}

export const deleteCategory = (id: string) =>
  unwrapChanged(supabase.from('restaurant_categories').delete().eq('id', id).select('id'));

export const reorderCategories = (business_id: string, ids: string[]) =>
  unwrap(supabase.rpc('reorder_restaurant_categories', { business_id, ids }));
