import { queryOptions } from '@tanstack/react-query';
import { supabase } from '@/shared/data/supabase';
import { unwrap, unwrapChanged } from '@/shared/data/unwrap';
import type { Tables, TablesUpdate } from '@/shared/database.types';
import { live } from '@/shared/live/live';

export type Business = Tables<'businesses'>;

export const businessQuery = (id: string) =>
  queryOptions({
    queryKey: ['business', id],
    queryFn: () => unwrap(supabase.from('businesses').select().eq('id', id).single()),
    // Forms start from this row, so a copy from an earlier visit must not stand in for it.
    gcTime: 0,
  });

export const listingQuery = (businessId: string) =>
  queryOptions({
    queryKey: ['listing', businessId],
    queryFn: () =>
      unwrap(supabase.from('listings').select().eq('business_id', businessId).single()),
    ...live('reviews'),
  });

export const setLogo = (businessId: string, logo_path: string | null) =>
  unwrapChanged(
    supabase
      .from('listings')
      .update({ logo_path })
      .eq('business_id', businessId)
      .select('business_id'),
  );

export const updateBusiness = (id: string, changes: TablesUpdate<'businesses'>) =>
  unwrapChanged(supabase.from('businesses').update(changes).eq('id', id).select('id'));
