import { Text } from '@mantine/core';
import { IconCalendarCheck, IconCalendarPlus, IconX } from '@tabler/icons-react';
import { queryOptions, useQuery } from '@tanstack/react-query';
import { actOn } from '@/shared/data/act-on';
import { fetchPage } from '@/shared/data/paging';
import { supabase } from '@/shared/data/supabase';
import type { RowOf } from '@/shared/data/types';
import { dayOf, instantAt, today } from '@/shared/dates/days';
import { formatPhone } from '@/shared/format/phone';
import { formatDateTime, formatTime } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { PagedList } from '@/shared/list/PagedList';
import { RowMenu } from '@/shared/list/RowMenu';
import { TitleCell } from '@/shared/list/TitleCell';
import { live } from '@/shared/live/live';
import { useUrlState } from '@/shared/routing/use-url-state';
import { confirmAction } from '@/shared/ui/dialogs';
import { openNewBooking } from '../bookings/NewBookingForm';
import { bookingTexts } from '../bookings/texts';
import { useSalon } from '../use-salon';
import { calendarTexts } from './texts';

export const oldRequestsQuery = ({ id, zone }: { id: string; zone: string }, page: number) =>
  queryOptions({
    queryKey: ['salon-requests', id, page],
    queryFn: () =>
      fetchPage(
        supabase
          .from('appointments')
          .select('id, user_id, customer_name, customer_phone, service_id, starts_at, note', {
            count: 'exact',
          })
          .eq('business_id', id)
          .eq('module', 'marketplace')
          .neq('status', 'cancelled')
          .gte('starts_at', instantAt(today(zone), '00:00', zone))
          .order('starts_at')
          .order('id'),
        page,
      ),
    ...live('appointments'),
  });

const declineRequest = (request_id: string) =>
  actOn('appointments', request_id, supabase.rpc('close_salon_request', { request_id }));

export function OldRequests() {
  const t = useTexts(calendarTexts);
  const salon = useSalon();
  const book = ({
    id,
    user_id,
    starts_at,
    customer_name,
    customer_phone,
    service_id,
    note,
  }: RowOf<typeof oldRequestsQuery>) =>
    openNewBooking({
      day: dayOf(starts_at, salon.zone),
      time: formatTime(starts_at, salon.zone),
      serviceId: service_id ?? undefined,
      typed: {
        name: customer_name,
        phone: user_id ? '' : formatPhone(customer_phone ?? ''),
        note: note ?? '',
      },
      isForAccount: user_id !== null,
      requestId: id,
    });
  const decline = (id: string, name: string) =>
    confirmAction({
      title: t('decline'),
      message: t('declineMessage', { name }),
      destructive: true,
      action: () => declineRequest(id),
      done: t('declined'),
    });
  return (
    <>
      <Text c="dimmed" size="sm" mb="sm">
        {t('requestsLead')}
      </Text>
      <PagedList
        label={t('requests')}
        query={useQuery(oldRequestsQuery(salon, useUrlState().page))}
        rowKey={({ id }) => id}
        empty={{ icon: IconCalendarCheck, title: t('none.requests') }}
        columns={[
          {
            header: bookingTexts.t('when'),
            cell: ({ starts_at, note }) => (
              <TitleCell title={formatDateTime(starts_at, salon.zone)} detail={note} />
            ),
          },
          {
            header: bookingTexts.t('customer'),
            cell: (row) => (
              <TitleCell
                quiet
                title={row.customer_name}
                detail={formatPhone(row.customer_phone ?? '')}
              />
            ),
          },
        ]}
        actions={(row) => (
          <RowMenu
            name={row.customer_name}
            actions={[
              { label: t('bookRequest'), icon: IconCalendarPlus, onClick: () => book(row) },
              {
                label: t('decline'),
                icon: IconX,
                destructive: true,
                onClick: () => decline(row.id, row.customer_name),
              },
            ]}
          />
        )}
      />
    </>
  );
}
