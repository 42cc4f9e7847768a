import { useQuery } from '@tanstack/react-query';
import { addDays, instantAt } from '@/shared/dates/days';
import { formatDateTime } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { confirmAction } from '@/shared/ui/dialogs';
import { useAction } from '@/shared/ui/use-action';
import { type Booking, bookingsBetweenQuery, isMovable, updateBooking } from '../bookings/api';
import { hasPassed, pastMoveEffects } from '../bookings/effects';
import { bookingTexts } from '../bookings/texts';
import { workingTimesQuery } from '../schedules/api';
import type { Stylist } from '../staff/api';
import { useSalon } from '../use-salon';
import { calendarTexts } from './texts';
import { hoursAround, readWallClock, toWallClock } from './wall-clock';

/** A booking as the calendar takes it, on the salon's wall clock. */
export interface Entry {
  id: string;
  title: string;
  start: Date;
  end: Date;
  resourceId: string;
  color: string;
  booking: Booking;
}

interface Move {
  booking: Booking;
  starts_at: string;
  staff_id?: string;
}

const saveMove = ({ booking, ...place }: Move) => updateBooking(booking, place);

/** A column of the day: a person, or the work of those who have left. */
export type Column = Pick<Stylist, 'id' | 'name' | 'color' | 'photo_path' | 'is_bookable'>;

export const formerStaffId = 'former';

export function useBoard(days: [string, ...string[]], staff: Stylist[], showsFormer: boolean) {
  const t = useTexts(calendarTexts);
  const { id, zone, may, reaches } = useSalon();
  const former: Column = {
    id: formerStaffId,
    name: useTexts(bookingTexts)('former'),
    color: '#868e96',
    photo_path: null,
    is_bookable: false,
  };
  const people: Column[] = showsFormer ? [...staff, former] : staff;
  const [first, last] = [days[0], days.at(-1) ?? days[0]];
  const query = useQuery(
    bookingsBetweenQuery(
      id,
      instantAt(first, '00:00', zone),
      instantAt(addDays(last, 1), '00:00', zone),
    ),
  );
  const { data: times } = useQuery({
    ...workingTimesQuery(id, first, last),
    enabled: may('availability.read'),
  });
  const moving = useAction(saveMove, t('moved'));

  const entries = (query.data ?? []).flatMap((booking): Entry[] => {
    // It stays where it was dropped until the database has answered.
    const dropped =
      moving.isPending && moving.variables.booking.id === booking.id ? moving.variables : undefined;
    const columnId = booking.is_unassigned ? null : (booking.staff_id ?? formerStaffId);
    const person = people.find((one) => one.id === (dropped?.staff_id ?? columnId));
    if (!person) return [];
    const start = toWallClock(dropped?.starts_at ?? booking.starts_at, zone);
    const end = new Date(
      start.getTime() + Date.parse(booking.ends_at) - Date.parse(booking.starts_at),
    );
    return [
      {
        id: booking.id,
        title: `${booking.customer_name}, ${booking.service_name}`,
        start,
        end,
        resourceId: person.id,
        color: person.color,
        booking,
      },
    ];
  });
  const shifts = (times ?? [])
    .filter(({ staff_id }) => people.some((person) => person.id === staff_id))
    .map(({ staff_id, starts_at, ends_at }) => ({
      staffId: staff_id,
      start: toWallClock(starts_at, zone),
      end: toWallClock(ends_at, zone),
    }));
  const booked = people.filter(
    (person) => person.is_bookable || entries.some(({ resourceId }) => resourceId === person.id),
  );

  return {
    query,
    entries,
    columns: booked.length > 0 ? booked : staff,
    hours: hoursAround([...entries, ...shifts]),
    isWorking: (at: Date, staffId?: string | number | null) =>
      !times ||
      shifts.some(
        (shift) => (!staffId || shift.staffId === staffId) && shift.start <= at && at < shift.end,
      ),
    canMove: ({ booking }: Entry) =>
      isMovable(booking) && reaches('bookings.update', booking.staff_id),
    move({ booking, start, resourceId }: Entry, to: Date, staff_id = resourceId) {
      if (staff_id === formerStaffId) return;
      if (to.getTime() === start.getTime() && staff_id === resourceId) return;
      const { day, time } = readWallClock(to);
      const move = { booking, starts_at: instantAt(day, time, zone), staff_id };
      if (to.getTime() === start.getTime() || !hasPassed(move.starts_at))
        return moving.mutate(move);
      confirmAction({
        title: t('move'),
        message: t('moveMessage', {
          name: booking.customer_name,
          from: formatDateTime(booking.starts_at, zone),
          to: formatDateTime(move.starts_at, zone),
        }),
        affects: async () => pastMoveEffects(move.starts_at, zone),
        action: () => saveMove(move),
        done: t('moved'),
      });
    },
  };
}
