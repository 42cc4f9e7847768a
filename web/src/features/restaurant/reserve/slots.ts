import { addDays, instantAt } from '@/shared/dates/days';
import type { Period } from '@/shared/hours/hours';

const dayMinutes = 24 * 60;
const stepMinutes = 15;

const minutesOf = (time: string) => Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
const clockOf = (minutes: number) => new Date(minutes * 60_000).toISOString().slice(11, 16);
const weekdayOf = (day: string) => new Date(day).getUTCDay() || 7;

/** The quarter hours of a day that are still to come, while the branch is open. With no hours, all. */
export function slotsOn(day: string, hours: Period[], timeZone: string, now: Date) {
  const spans = hours.flatMap((period) => {
    const [opens, closes] = [minutesOf(period.opens), minutesOf(period.closes)];
    const runsOver = closes < opens;
    if (period.day === weekdayOf(day)) return { opens, closes: runsOver ? dayMinutes : closes };
    return runsOver && period.day === weekdayOf(addDays(day, -1)) ? { opens: 0, closes } : [];
  });
  return Array.from({ length: dayMinutes / stepMinutes }, (_, index) => index * stepMinutes)
    .filter(
      (at) => hours.length === 0 || spans.some(({ opens, closes }) => opens <= at && at < closes),
    )
    .map((at) => ({ label: clockOf(at), value: instantAt(day, clockOf(at), timeZone) }))
    .filter(({ value }) => new Date(value) > now);
}

/** The first day, from this one, that still has a time to offer. */
export const firstOpenDay = (day: string, hours: Period[], timeZone: string, now: Date) =>
  Array.from({ length: 8 }, (_, ahead) => addDays(day, ahead)).find(
    (next) => slotsOn(next, hours, timeZone, now).length > 0,
  ) ?? day;
