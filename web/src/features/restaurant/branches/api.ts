import { queryOptions } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';
import { weekdays } from '@/shared/hours/hours';
import { live } from '@/shared/live/live';

const branchSchema = z.object({
  id: z.string(),
  name: z.string(),
  address: z.string(),
  phone: z.string(),
  opening_hours: z.array(
    z.object({ day: z.literal(weekdays), opens: z.string(), closes: z.string() }),
  ),
});
export type Branch = z.infer<typeof branchSchema>;

const restaurantSchema = z.object({
  id: z.string(),
  slug: z.string(),
  name: z.string(),
  time_zone: z.string(),
  branches: z.array(branchSchema),
});
export type Restaurant = z.infer<typeof restaurantSchema>;

export const restaurantQuery = (slug: string) =>
  queryOptions({
    queryKey: ['restaurant', slug],
    queryFn: () => readJson(restaurantSchema, supabase.rpc('restaurant_branches', { slug })),
    ...live('branches'),
  });
