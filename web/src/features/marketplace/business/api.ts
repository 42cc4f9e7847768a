import { queryOptions } from '@tanstack/react-query';
import { supabase } from '../../../shared/data/supabase';
import type { DataOf } from '../../../shared/data/types';
import { unwrap } from '../../../shared/data/unwrap';

/** Filters as the visitors' policy does, so that an owner sees what the public sees. */
export const publicBusinessQuery = (slug: string) =>
  queryOptions({
    queryKey: ['public-business', slug],
    queryFn: () =>
      unwrap(
        supabase
          .from('businesses')
          .select(
            `slug, name, category, description, phone, email, website, street, ward, province_code,
             opening_hours, time_zone, services(id, name, description, price, duration_minutes)`,
          )
          .eq('slug', slug)
          .eq('status', 'active')
          .eq('services.is_published', true)
          .order('created_at', { referencedTable: 'services' })
          .order('name', { referencedTable: 'services' })
          .maybeSingle(),
      ),
  });

export type PublicBusiness = NonNullable<DataOf<typeof publicBusinessQuery>>;
