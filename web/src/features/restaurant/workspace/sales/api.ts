import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { supabase } from '../../../../shared/data/supabase';
import { readJson } from '../../read-json';

interface Share {
  id: string;
  name: string;
  sales: number;
}

export interface Sales {
  days: { day: string; sales: number; orders: number }[];
  dishes: (Share & { portions: number })[];
  branches: (Share & { parties: number })[];
}

interface Filter {
  business_id: string;
  from_day: string;
  to_day: string;
  branch_id?: string;
}

const fetchSales = (filter: Filter) => readJson<Sales>(supabase.rpc('restaurant_sales', filter));

export const salesOn = async (day: Filter) => (await fetchSales(day)).days[0]?.sales ?? 0;

export const salesQuery = (filter: Filter) =>
  queryOptions({
    queryKey: ['restaurant-sales', filter],
    queryFn: () => fetchSales(filter),
    placeholderData: keepPreviousData,
  });
