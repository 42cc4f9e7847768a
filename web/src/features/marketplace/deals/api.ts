import { queryOptions } from '@tanstack/react-query';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Tables } from '@/shared/database.types';

/** A row of `running_deals`, whose generated type makes every column nullable. */
export type RunningDeal = Tables<'deals'> & Record<'business_slug' | 'business_name', string>;

/** Those that end soonest: all of one business, or a few of any. */
export const runningDealsQuery = (businessId?: string) =>
  queryOptions({
    queryKey: ['running-deals', businessId],
    async queryFn() {
      const query = supabase.from('running_deals').select().order('ends_on').order('id');
      return (await unwrap(
        businessId ? query.eq('business_id', businessId) : query.limit(6),
      )) as RunningDeal[];
    },
  });
