import { Button } from '@mantine/core';
import { useTexts } from '@/shared/i18n/texts';
import { confirmAction } from '@/shared/ui/dialogs';
import { useAction } from '@/shared/ui/use-action';
import { openDepositChoice } from '../deposit/AwaitedDeposit';
import { useSalon } from '../use-salon';
import { type Booking, type BookingStatus, isMovable, pickBooking, setBookingStatus } from './api';
import { bookingTexts } from './texts';

export function PickButton({ booking }: { booking: Booking }) {
  const t = useTexts(bookingTexts);
  const { may, me } = useSalon();
  const pick = useAction(() => pickBooking(booking.id), t('picked'));
  if (!(booking.is_unassigned && isMovable(booking) && may('bookings.self_pick') && me))
    return null;
  return (
    <Button flex="none" loading={pick.isPending} onClick={() => pick.mutate()}>
      {t('pick')}
    </Button>
  );
}

/** The moves that the database says are legal from here. */
export function StatusButtons({ booking, only }: { booking: Booking; only?: BookingStatus }) {
  const t = useTexts(bookingTexts);
  const { may, reaches } = useSalon();
  const change = useAction(
    (status: BookingStatus) => setBookingStatus(booking, status),
    t('changed'),
  );
  if (
    !(booking.is_unassigned
      ? may('bookings.change_status')
      : reaches('bookings.change_status', booking.staff_id))
  )
    return null;

  const premature: Partial<Record<BookingStatus, boolean>> = {
    no_show: Date.parse(booking.starts_at) > Date.now(),
    in_progress: booking.is_unassigned,
    cancelled: booking.checkout_id !== null,
  };
  return booking.next_statuses
    .filter((status) => !premature[status] && (!only || status === only))
    .map((status) =>
      status === 'cancelled' || status === 'no_show' ? (
        <Button
          key={status}
          variant="light"
          color="red"
          onClick={() =>
            confirmAction({
              title: t(`to.${status}`),
              message: t(`ask.${status}`),
              destructive: true,
              action: () => setBookingStatus(booking, status),
              done: t('changed'),
            })
          }
        >
          {t(`to.${status}`)}
        </Button>
      ) : (
        <Button
          key={status}
          flex="none"
          loading={change.isPending}
          aria-haspopup={booking.held_until ? 'dialog' : undefined}
          onClick={(event) => {
            // By the second half of a double click, the next step's button may be in this place.
            if (event.detail > 1) return;
            if (booking.held_until) openDepositChoice(booking);
            else change.mutate(status);
          }}
        >
          {t(`to.${status}`)}
        </Button>
      ),
    );
}
