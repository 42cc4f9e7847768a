import { queryOptions } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { live } from '@/shared/live/live';

/** The JSON of `business_plan()`. */
const planSchema = z.object({
  package: z.object({
    id: z.string(),
    key: z.nullable(z.string()),
    name_vi: z.string(),
    name_en: z.string(),
    rank: z.number(),
    price: z.number(),
    months: z.number(),
    max_photos: z.number(),
    max_posts_per_month: z.number(),
    is_on_sale: z.boolean(),
  }),
  ends_at: z.nullable(z.string()),
  photos: z.number(),
  posts_this_month: z.number(),
});

export const planQuery = (business_id: string) =>
  queryOptions({
    queryKey: ['plan', business_id],
    queryFn: () => readJson(planSchema, supabase.rpc('business_plan', { business_id })),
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
