import { queryOptions } from '@tanstack/react-query';
import { supabase } from '@/shared/data/supabase';
import type { DataOf } from '@/shared/data/types';
import { unwrap } from '@/shared/data/unwrap';
import type { TablesInsert } from '@/shared/database.types';
import { live } from '@/shared/live/live';

/** All of them, at most 500, each with the people who perform it. */
export const salonServicesQuery = (businessId: string) =>
  queryOptions({
    queryKey: ['salon-services', businessId],
    async queryFn() {
      const services = await unwrap(
        supabase
          .from('services')
          .select('*, salon_skills(staff_id)')
          .eq('business_id', businessId)
          .order('name'),
      );
      return services.map(({ salon_skills, ...service }) => ({
        ...service,
        staff_ids: salon_skills.map(({ staff_id }) => staff_id),
      }));
    },
    ...live('services', 'salon_staff'),
  });

export type SalonService = DataOf<typeof salonServicesQuery>[number];

export const addSalonService = (service: TablesInsert<'services'>) =>
  unwrap(supabase.from('services').insert(service).select('id').single());
