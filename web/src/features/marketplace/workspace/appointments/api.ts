import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { repeatable } from '@/features/marketplace/repeatable';
import type { Workspace } from '@/shared/access/my-access';
import { anyContains } from '@/shared/data/filters';
import { fetchPage } from '@/shared/data/paging';
import { deleteRow, insertOnce, updateRow } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import type { RowOf } from '@/shared/data/types';
import { unwrap } from '@/shared/data/unwrap';
import type { TablesInsert } from '@/shared/database.types';
import { instantAt, today } from '@/shared/dates/days';
import { live } from '@/shared/live/live';

export const appointmentViews = ['upcoming', 'pending', 'past', 'cancelled'] as const;

interface Filter {
  view: (typeof appointmentViews)[number];
  search: string;
}

/** Upcoming starts with the business's day, so that a customer who is late is still listed. */
export const appointmentsQuery = (
  { id, time_zone }: Workspace,
  { view, search }: Filter,
  page: number,
) =>
  queryOptions({
    queryKey: ['appointments', id, time_zone, view, search, page],
    queryFn() {
      const dayStart = instantAt(today(time_zone), '00:00', time_zone);
      const isAhead = view === 'upcoming' || view === 'pending';
      let query = supabase
        .from('appointments')
        .select('*, services(name)', { count: 'exact' })
        .eq('business_id', id)
        .in(
          'status',
          view === 'pending' || view === 'cancelled' ? [view] : ['pending', 'confirmed'],
        )
        .order('starts_at', { ascending: isAhead })
        .order('id');
      if (view !== 'cancelled') query = query.filter('starts_at', isAhead ? 'gte' : 'lt', dayStart);
      if (search) query = query.or(anyContains(['customer_name'], search, ['customer_phone']));
      return fetchPage(query, page);
    },
    placeholderData: keepPreviousData,
    ...live('appointments'),
  });

export type Appointment = RowOf<typeof appointmentsQuery>;

export const serviceOptionsQuery = (businessId: string) =>
  queryOptions({
    queryKey: ['service-options', businessId],
    queryFn: () =>
      unwrap(
        supabase
          .from('services')
          .select('value:id, label:name')
          .eq('business_id', businessId)
          .order('name'),
      ),
  });

export const createAppointment = (appointment: TablesInsert<'appointments'>) =>
  insertOnce('appointments', appointment);

/** Only from the status and the time that were shown: the customer may have cancelled since. */
export const setAppointmentStatus = (
  { id, status, starts_at }: Appointment,
  wanted: 'confirmed' | 'cancelled',
) =>
  repeatable(
    updateRow('appointments', id, { status: wanted }, { status, starts_at }),
    ['appointments', id],
    wanted,
  );

export const deleteAppointment = (id: string) => deleteRow('appointments', id);
