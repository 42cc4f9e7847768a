import { queryOptions } from '@tanstack/react-query';
import { supabase } from '../../../../shared/data/supabase';
import { unwrap } from '../../../../shared/data/unwrap';
import { live } from '../../../../shared/live/live';
import type { Package } from '../../memberships/api';

/** The JSON of `business_plan()`. */
export interface Plan {
  package: Package;
  ends_at: string | null;
  photos: number;
  posts_this_month: number;
}

export const planQuery = (business_id: string) =>
  queryOptions({
    queryKey: ['plan', business_id],
    queryFn: async () =>
      (await unwrap(supabase.rpc('business_plan', { business_id }))) as unknown as Plan,
    ...live('membership'),
  });

/** The running period and those that wait behind it. */
export const periodsQuery = (businessId: string) =>
  queryOptions({
    queryKey: ['membership-periods', businessId],
    queryFn: () =>
      unwrap(
        supabase
          .from('memberships')
          .select('id, order_id, starts_at, ends_at, packages(name_vi, name_en)')
          .eq('business_id', businessId)
          .gt('ends_at', new Date().toISOString())
          .order('starts_at'),
      ),
    ...live('membership'),
  });
