import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';

const shareSchema = z.object({ id: z.string(), name: z.string(), sales: z.number() });

const salesSchema = z.object({
  days: z.array(z.object({ day: z.string(), sales: z.number(), orders: z.number() })),
  dishes: z.array(z.extend(shareSchema, { portions: z.number() })),
  branches: z.array(z.extend(shareSchema, { parties: z.number() })),
});

interface Filter {
  business_id: string;
  from_day: string;
  to_day: string;
  branch_id?: string;
}

const fetchSales = (filter: Filter) =>
  readJson(salesSchema, supabase.rpc('restaurant_sales', filter));

export const salesOn = async (day: Filter) => (await fetchSales(day)).days[0]?.sales ?? 0;

export const salesQuery = (filter: Filter) =>
  queryOptions({
    queryKey: ['restaurant-sales', filter],
    queryFn: () => fetchSales(filter),
    placeholderData: keepPreviousData,
  });
