import { queryOptions } from '@tanstack/react-query';
import { supabase } from '@/shared/data/supabase';
import { unwrap, unwrapChanged } from '@/shared/data/unwrap';
import type { Tables, TablesInsert, TablesUpdate } from '@/shared/database.types';
import { live } from '@/shared/live/live';

export type Table = Tables<'restaurant_tables'>;

export const tablesQuery = (branchId: string) =>
  queryOptions({
    queryKey: ['restaurant-tables', branchId],
    queryFn: () =>
      unwrap(
        supabase
          .from('restaurant_tables')
          .select()
          .eq('branch_id', branchId)
          .is('removed_at', null)
          .order('area')
          .order('y')
          .order('x'),
      ),
    ...live('restaurant_floor'),
  });

export const createTable = (table: TablesInsert<'restaurant_tables'>) =>
  unwrap(supabase.from('restaurant_tables').insert(table));

export const updateTable = (id: string, changes: TablesUpdate<'restaurant_tables'>) =>
  unwrapChanged(supabase.from('restaurant_tables').update(changes).eq('id', id).select('id'));

export const removeTable = (table_id: string) =>
  unwrap(supabase.rpc('remove_restaurant_table', { table_id }));

export const replaceQr = (table_id: string) =>
  unwrap(supabase.rpc('replace_restaurant_qr', { table_id }));
