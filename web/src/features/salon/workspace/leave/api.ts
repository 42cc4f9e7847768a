import { queryOptions } from '@tanstack/react-query';
import { actOn } from '@/shared/data/act-on';
import { countRows, fetchPage } from '@/shared/data/paging';
import { deleteRow } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Tables } from '@/shared/database.types';
import { live } from '@/shared/live/live';
import { bookingsWithIds } from '../bookings/api';

export type TimeOff = Tables<'salon_time_off'>;

export const leaveViews = ['upcoming', 'pending', 'past'] as const;

export const timeOffQuery = (businessId: string, view: (typeof leaveViews)[number], page: number) =>
  queryOptions({
    queryKey: ['salon-time-off', businessId, view, page],
    queryFn() {
      const all = supabase
        .from('salon_time_off')
        .select('*', { count: 'exact' })
        .eq('business_id', businessId)
        .order('starts_at', { ascending: view !== 'past' })
        .order('id');
      return fetchPage(
        view === 'pending'
          ? all.eq('status', 'pending')
          : all.filter('ends_at', view === 'past' ? 'lte' : 'gt', new Date().toISOString()),
        page,
      );
    },
    ...live('salon_staff'),
  });

export const countUndecided = (business_id: string) =>
  countRows(
    supabase
      .from('salon_time_off')
      .select('id', { count: 'exact' })
      .match({ business_id, status: 'pending' }),
  );

export const conflictsQuery = (businessId: string, time_off_id: string) =>
  queryOptions({
    queryKey: ['salon-conflicts', time_off_id],
    async queryFn() {
      const ids = await unwrap(supabase.rpc('salon_time_off_conflicts', { time_off_id }));
      // The ids travel in the address, so a long leave lists its first bookings.
      return {
        count: ids.length,
        first: ids.length > 0 ? await bookingsWithIds(businessId, ids.slice(0, 50)) : [],
      };
    },
    ...live('salon_bookings'),
  });

/** Refused if it has been decided since it was shown. */
export const withdrawTimeOff = ({ id, status }: TimeOff) =>
  deleteRow('salon_time_off', id, { status });

/** Refused if its times or its status have changed since it was shown. */
export const decideTimeOff = (
  { id, status, starts_at, ends_at }: TimeOff,
  is_approved: boolean,
  answer?: string,
) =>
  actOn(
    'salon_time_off',
    id,
    supabase.rpc('decide_salon_time_off', {
      time_off_id: id,
      is_approved,
      answer,
      seen: { status, starts_at, ends_at },
    }),
  );
