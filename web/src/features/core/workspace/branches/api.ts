import { queryOptions, useQuery } from '@tanstack/react-query';
import { useWorkspace } from '@/shared/access/use-permissions';
import { supabase } from '@/shared/data/supabase';
import { unwrap, unwrapChanged } from '@/shared/data/unwrap';
import type { Tables, TablesInsert } from '@/shared/database.types';
import { live } from '@/shared/live/live';

export type Branch = Tables<'branches'>;
type BranchFields = Omit<TablesInsert<'branches'>, 'business_id'>;

export const branchesQuery = (businessId: string) =>
  queryOptions({
    queryKey: ['branches', businessId],
    queryFn: () =>
      unwrap(supabase.from('branches').select().eq('business_id', businessId).order('name')),
    ...live('branches'),
  });

export const premisesQuery = (businessId: string) =>
  queryOptions({
    queryKey: ['premises', businessId],
    queryFn: () =>
      unwrap(
        supabase
          .from('businesses')
          .select('phone, province_code, ward, street, opening_hours')
          .eq('id', businessId)
          .single(),
      ),
    // A form starts from this row, so a copy from an earlier visit must not stand in for it.
    gcTime: 0,
  });

/** The branches that the reader may see, as a picker's options. */
export function useBranches() {
  const { data = [] } = useQuery(branchesQuery(useWorkspace().id));
  return {
    options: data.map(({ id, name }) => ({ value: id, label: name })),
    nameOf: (id: string | null) => data.find((branch) => branch.id === id)?.name,
  };
}

export const createBranch = (business_id: string, fields: BranchFields) =>
  unwrap(supabase.from('branches').insert({ ...fields, business_id }));

export const updateBranch = (id: string, fields: BranchFields) =>
  unwrapChanged(supabase.from('branches').update(fields).eq('id', id).select('id'));

export const deleteBranch = (id: string) =>
  unwrapChanged(supabase.from('branches').delete().eq('id', id).select('id'));
