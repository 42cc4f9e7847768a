import dayjs from 'dayjs';
import { dayOf } from '@/shared/dates/days';
import { formatTime } from '@/shared/format/time';

// The calendar draws by the browser's clock, so it is given dates that read there as the salon's clock does.

export const toWallClock = (instant: string | Date, timeZone: string) =>
  new Date(`${dayOf(instant, timeZone)}T${formatTime(instant, timeZone)}`);

export const readWallClock = (date: Date | string) => ({
  day: dayjs(date).format('YYYY-MM-DD'),
  time: dayjs(date).format('HH:mm'),
});

/** The start of the hour before, on the same day. */
export const hourBefore = (time: Date) =>
  dayjs(time)
    .hour(Math.max(0, time.getHours() - 1))
    .startOf('hour')
    .toDate();

/** The whole hours that hold all of these, and at least the hours from 9 to 18. */
export function hoursAround(spans: { start: Date; end: Date }[]) {
  if (spans.some(({ start, end }) => start.getDate() !== end.getDate())) {
    const isOvernight = spans.some(
      ({ start, end }) => start.getDate() !== new Date(end.getTime() - 1).getDate(),
    );
    return {
      first: isOvernight ? 0 : Math.min(9, ...spans.map(({ start }) => start.getHours())),
      last: 24,
    };
  }
  return {
    first: Math.min(9, ...spans.map(({ start }) => start.getHours())),
    last: Math.max(
      18,
      ...spans.map(({ end }) => Math.ceil(end.getHours() + end.getMinutes() / 60)),
    ),
  };
}
