import { queryOptions } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';

const timingsSchema = z.object({
  hold_minutes: z.number(),
  late_minutes: z.number(),
  sitting_minutes: z.number(),
  stale_hours: z.number(),
  max_guest_tables: z.number(),
  max_guest_portions: z.number(),
});
export type Timings = z.infer<typeof timingsSchema>;

export const timingsQuery = (business_id: string) =>
  queryOptions({
    queryKey: ['restaurant-settings', business_id],
    queryFn: () =>
      readJson(timingsSchema, supabase.rpc('read_restaurant_settings', { business_id })),
    // A form must not start from an older copy.
    gcTime: 0,
  });

export const saveTimings = (business_id: string, changes: Partial<Timings>) =>
  unwrap(supabase.rpc('save_restaurant_settings', { business_id, ...changes }));
