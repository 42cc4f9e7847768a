import { queryOptions } from '@tanstack/react-query';
import { supabase } from '@/shared/data/supabase';
import { unwrap, unwrapChanged } from '@/shared/data/unwrap';
import type { Tables, TablesInsert } from '@/shared/database.types';

export type Package = Tables<'packages'>;

const packages = () => supabase.from('packages');

export const allPackagesQuery = queryOptions({
  queryKey: ['all-packages'],
  queryFn: () => unwrap(packages().select().order('rank').order('price')),
});

export const savePackage = async (fields: TablesInsert<'packages'>, id?: string) =>
  id
    ? unwrapChanged(packages().update(fields).eq('id', id).select('id'))
    : unwrap(packages().insert(fields));

export const deletePackage = (id: string) =>
  unwrapChanged(packages().delete().eq('id', id).select('id'));
