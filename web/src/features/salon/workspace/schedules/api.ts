import { queryOptions } from '@tanstack/react-query';
import { supabase } from '@/shared/data/supabase';
import { unwrap, unwrapChanged } from '@/shared/data/unwrap';
import type { Database, TablesInsert } from '@/shared/database.types';
import type { Period } from '@/shared/hours/hours';
import { live } from '@/shared/live/live';
/** When each person works, from the day before `from_day`, whose shift may run past midnight. */
export const workingTimesQuery = (business_id: string, from_day: string, to_day: string) =>
  queryOptions({
    queryKey: ['salon-working-times', business_id, from_day, to_day],
    async queryFn() {
      const times: Database['public']['Functions']['salon_working_times']['Returns'] = [];
      // A hundred people with breaks have more periods in a week than one answer holds.
      for (;;) {
        const page = await unwrap(
          supabase
            .rpc('salon_working_times', { business_id, from_day, to_day })
            .order('starts_at')
            .order('staff_id')
            .range(times.length, times.length + 999),
        );
        times.push(...page);
        if (page.length < 1000) return times;
      }
    },
    ...live('salon_staff', 'business'),
  });

export const setWeeklyHours = (staffIds: string[], weekly_hours: Period[] | null) =>
  unwrapChanged(
    supabase.from('salon_staff').update({ weekly_hours }).in('id', staffIds).select('id'),
  );

export const overridesQuery = (staffId: string, from: string) =>
  queryOptions({
    queryKey: ['salon-overrides', staffId, from],
    queryFn: () =>
      unwrap(
        supabase
          .from('salon_day_overrides')
          .select()
          .eq('staff_id', staffId)
          .gte('day', from)
          .order('day'),
      ),
    ...live('salon_staff'),
  });

export const addOverride = (override: TablesInsert<'salon_day_overrides'>) =>
  unwrap(supabase.from('salon_day_overrides').insert(override));

export const removeOverride = (id: string) =>
  unwrapChanged(supabase.from('salon_day_overrides').delete().eq('id', id).select('id'));
