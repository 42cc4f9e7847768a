import { queryOptions } from '@tanstack/react-query';
import { deleteRow, insertOnce } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Tables, TablesInsert } from '@/shared/database.types';

export type Package = Tables<'packages'>;

export const allPackagesQuery = queryOptions({
  queryKey: ['all-packages'],
  queryFn: () => unwrap(supabase.from('packages').select().order('rank').order('price')),
});

export const createPackage = (fields: TablesInsert<'packages'>) => insertOnce('packages', fields);

export const deletePackage = (id: string) => deleteRow('packages', id);
