import { queryOptions } from '@tanstack/react-query';
import { supabase } from '../../../shared/data/supabase';
import type { Period } from '../../../shared/hours/hours';
import { live } from '../../../shared/live/live';
import { readJson } from '../read-json';

export interface Branch {
  id: string;
  name: string;
  address: string;
  phone: string;
  opening_hours: Period[];
}

export interface Restaurant {
  id: string;
  slug: string;
  name: string;
  time_zone: string;
  branches: Branch[];
}

export const restaurantQuery = (slug: string) =>
  queryOptions({
    queryKey: ['restaurant', slug],
    queryFn: () => readJson<Restaurant>(supabase.rpc('restaurant_branches', { slug })),
    ...live('branches'),
  });
