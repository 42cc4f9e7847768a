import { IconCalendarCheck } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useTexts } from '@/shared/i18n/texts';
import { PagedList } from '@/shared/list/PagedList';
import { useUrlState } from '@/shared/routing/use-url-state';
import { waitingBookingsQuery } from '../bookings/api';
import { PickButton, StatusButtons } from '../bookings/buttons';
import { useBookingColumns } from '../bookings/use-booking-columns';
import { useSalon } from '../use-salon';
import { calendarTexts } from './texts';

/** The bookings that wait for somebody to pick them, or to confirm them. */
export function WaitingList({ kind }: { kind: 'unassigned' | 'pending' }) {
  const t = useTexts(calendarTexts);
  const salon = useSalon();
  const columns = useBookingColumns();
  return (
    <PagedList
      label={t(kind)}
      query={useQuery(waitingBookingsQuery(salon, kind, useUrlState().page))}
      rowKey={({ id }) => id}
      empty={{ icon: IconCalendarCheck, title: t(`none.${kind}`) }}
      columns={[
        columns.when,
        columns.customer,
        columns.service,
        kind === 'pending' ? columns.person : columns.status,
      ]}
      actions={(booking) =>
        kind === 'unassigned' ? (
          <PickButton booking={booking} />
        ) : (
          <StatusButtons booking={booking} only="confirmed" />
        )
      }
    />
  );
}
