import { queryOptions } from '@tanstack/react-query';
import { once } from '@/shared/data/once';
import { insertUnder, updateRow } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Tables, TablesInsert } from '@/shared/database.types';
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

export type Place = Pick<Table, 'area' | 'x' | 'y'>;

/** The cell is no part of the request: a first try that got through has filled the first empty one. */
export const createTable = ({ x, y, ...table }: TablesInsert<'restaurant_tables'>) =>
  once(['restaurant_tables', table], (id) =>
    insertUnder('restaurant_tables', id, { ...table, x, y }),
  );

export const moveTable = (id: string, place: Place) => updateRow('restaurant_tables', id, place);

export const reservationsAt = (table_id: string) =>
  unwrap(supabase.rpc('restaurant_table_reservations', { table_id }));

export const removeTable = (table_id: string) =>
  unwrap(supabase.rpc('remove_restaurant_table', { table_id }));

export const replaceQr = (table_id: string) =>
  unwrap(supabase.rpc('replace_restaurant_qr', { table_id }));
