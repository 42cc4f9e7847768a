import { queryOptions } from '@tanstack/react-query';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Enums, Tables } from '@/shared/database.types';

export type SalonRules = Tables<'salon_settings'>;

export const salonRulesQuery = (businessId: string) =>
  queryOptions({
    queryKey: ['salon-rules', businessId],
    queryFn: () =>
      unwrap(supabase.from('salon_settings').select().eq('business_id', businessId).single()),
    // A form starts from this row, so a copy from an earlier visit must not stand in for it.
    gcTime: 0,
  });

export const setSetupStep = (business_id: string, step: Enums<'salon_setup_step'>) =>
  unwrap(supabase.rpc('set_salon_setup_step', { business_id, step }));
