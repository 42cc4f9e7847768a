import { Alert, Anchor, Button, SimpleGrid, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link, useParams } from 'react-router';
import { AppointmentBadge } from '@/features/marketplace/appointments/AppointmentBadge';
import { dayOf } from '@/shared/dates/days';
import { formatMoney } from '@/shared/format/money';
import { formatPhone } from '@/shared/format/phone';
import { formatTime } from '@/shared/format/time';
import { commonTexts } from '@/shared/i18n/common';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { Rows } from '@/shared/list/Rows';
import { BackLink } from '@/shared/ui/BackLink';
import { Forbidden, NotFound } from '@/shared/ui/DeadEnd';
import { openDialog } from '@/shared/ui/dialogs';
import { Facts } from '@/shared/ui/Facts';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Section } from '@/shared/ui/Section';
import { Loaded } from '@/shared/ui/states';
import { formatVisitTime } from '../../slots/slots';
import { CheckoutSection } from '../checkout/CheckoutSection';
import { salonCustomerQuery } from '../customers/api';
import { MoneyNotices } from '../deposit/MoneyNotices';
import { useSalon } from '../use-salon';
import { type Booking, bookingQuery, isMovable } from './api';
import { BookingHistory } from './BookingHistory';
import { PickButton, StatusButtons } from './buttons';
import { EditBookingForm } from './EditBookingForm';
import { openNewBooking } from './NewBookingForm';
import { bookingTexts } from './texts';
import { useBookingColumns, useStaffName } from './use-booking-columns';

export default function BookingPage() {
  const { bookingId = '' } = useParams();
  const { id, may } = useSalon();
  // To someone who sees only their own, a colleague's booking and a missing one look the same.
  const unseen = may('bookings.read', 'all') ? <NotFound /> : <Forbidden />;
  return (
    <Loaded query={useQuery(bookingQuery(id, bookingId))}>
      {(found) => (found ? <Details key={bookingId} {...found} /> : unseen)}
    </Loaded>
  );
}

function Details({ booking, visit }: { booking: Booking; visit: Booking[] }) {
  const t = useTexts(bookingTexts);
  const locale = useLocale();
  const { id: businessId, base, zone, may, reaches } = useSalon();
  const staffName = useStaffName();
  const columns = useBookingColumns();
  const { id, customer_id, customer_name, customer_phone: phone, staff_id, starts_at } = booking;
  const { data: customer } = useQuery({
    ...salonCustomerQuery(businessId, customer_id ?? ''),
    enabled: may('customers.read'),
  });
  const isOver = ['completed', 'cancelled', 'no_show'].includes(booking.status);
  const bookAgain = () =>
    openNewBooking({
      customer: customer ?? undefined,
      serviceId: booking.service_id ?? undefined,
      staffId: staff_id ?? undefined,
    });
  const others = visit.filter((other) => other.id !== id);
  const editLabel = t(isMovable(booking) ? 'edit' : 'editNote');
  const canEdit = booking.is_unassigned
    ? may('bookings.update')
    : reaches('bookings.update', staff_id);
  return (
    <>
      <BackLink to={`${base}/calendar?day=${dayOf(starts_at, zone)}`}>{t('calendar')}</BackLink>
      <PageHeader
        title={customer_name}
        description={`${formatVisitTime(starts_at, zone, locale)}–${formatTime(booking.ends_at, zone)}`}
        actions={
          <>
            <PickButton booking={booking} />
            <StatusButtons booking={booking} />
            {isOver && customer && may('bookings.create') && (
              <Button variant="default" aria-haspopup="dialog" onClick={bookAgain}>
                {t('again')}
              </Button>
            )}
            {canEdit && (
              <Button
                variant="default"
                aria-haspopup="dialog"
                onClick={() => openDialog(editLabel, <EditBookingForm booking={booking} />, 'lg')}
              >
                {editLabel}
              </Button>
            )}
          </>
        }
      />
      <MoneyNotices booking={booking} />
      {customer?.notes && (
        <Alert color="blue" role="note" title={t('aboutCustomer')} mb="md">
          <Text size="sm" style={{ whiteSpace: 'pre-line' }}>
            {customer.notes}
          </Text>
        </Alert>
      )}
      <SimpleGrid cols={{ base: 1, md: 2 }} style={{ alignItems: 'start' }}>
        <Stack>
          <Section>
            <Facts
              facts={[
                [
                  commonTexts.t('status'),
                  <AppointmentBadge key="status" status={booking.status} />,
                ],
                [t('service'), booking.service_name],
                [t('person'), staffName(booking)],
                [
                  t('price'),
                  `${formatMoney(booking.price)}${booking.paid_at ? ` · ${t('paid')}` : ''}`,
                ],
                [
                  t('customer'),
                  customer_id && may('customers.read') && (
                    <Anchor
                      key="card"
                      component={Link}
                      to={`${base}/customers/${customer_id}`}
                      inherit
                    >
                      {customer_name}
                    </Anchor>
                  ),
                ],
                [
                  commonTexts.t('phone'),
                  phone && (
                    <Anchor key="phone" href={`tel:${phone}`} inherit>
                      {formatPhone(phone)}
                    </Anchor>
                  ),
                ],
                [t('note'), booking.note],
              ]}
            />
          </Section>
          {others.length > 0 && (
            <Section title={t('sameVisit')}>
              <Rows
                label={t('sameVisit')}
                rows={others}
                rowKey={(other) => other.id}
                columns={[columns.when, columns.service, columns.status]}
              />
            </Section>
          )}
        </Stack>
        <Stack>
          {reaches('payments.read', staff_id) && (
            <CheckoutSection booking={booking} visit={visit} />
          )}
          {reaches('bookings.read_history', staff_id) && <BookingHistory bookingId={id} />}
        </Stack>
      </SimpleGrid>
    </>
  );
}
