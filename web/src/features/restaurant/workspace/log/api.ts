import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { fetchPage } from '@/shared/data/paging';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Instants } from '../DayFilter';

export const orders = ['latest', 'slowest'] as const;

export const logQuery = (
  businessId: string,
  [from, until]: Instants,
  order: (typeof orders)[number],
  page: number,
) =>
  queryOptions({
    queryKey: ['restaurant-log', businessId, from, order, page],
    queryFn: () =>
      fetchPage(
        supabase
          .from('restaurant_operations')
          .select('*, actor:profiles(full_name)', { count: 'exact' })
          .eq('business_id', businessId)
          .gte('created_at', from)
          .lt('created_at', until)
          .order(order === 'slowest' ? 'duration_ms' : 'created_at', { ascending: false })
          .order('id', { ascending: false }),
        page,
      ),
    placeholderData: keepPreviousData,
  });

export const timesQuery = (business_id: string, days: number) =>
  queryOptions({
    queryKey: ['restaurant-times', business_id, days],
    queryFn: () => unwrap(supabase.rpc('restaurant_operation_times', { business_id, days })),
    placeholderData: keepPreviousData,
  });
