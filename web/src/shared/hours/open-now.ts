import { formatTime } from '../format/time';
import {
  minutesPerDay,
  minutesPerWeek,
  type Period,
  span,
  toMinutes,
  type Weekday,
  weekdayAt,
} from './hours';

const minuteOfWeek = (day: Weekday, time: string) => (day - 1) * minutesPerDay + toMinutes(time);

const minutesSinceOpening = (period: Period, minute: number) =>
  (minute - span(period).start + minutesPerWeek) % minutesPerWeek;

/** Yesterday's period counts too, while it runs past midnight. */
const runningAt = (periods: Period[], minute: number) =>
  periods.find((period) => minutesSinceOpening(period, minute) < span(period).length);

/** The period that is running on the business's clock, or else the next. Nothing without hours. */
export function openingAt(periods: Period[], instant: Date, timeZone: string) {
  const minute = minuteOfWeek(weekdayAt(instant, timeZone), formatTime(instant, timeZone));
  const running = runningAt(periods, minute);
  if (running) return { isOpen: true, period: running };
  const [next] = periods.toSorted(
    (a, b) => minutesSinceOpening(b, minute) - minutesSinceOpening(a, minute),
  );
  return next && { isOpen: false, period: next };
}

/** Whether it is open at `start` and stays so until `end`, also from one period into the next. */
export function isOpenThrough(periods: Period[], start: Date, end: Date, timeZone: string) {
  let minute = minuteOfWeek(weekdayAt(start, timeZone), formatTime(start, timeZone));
  const last = minute + (end.getTime() - start.getTime()) / 60_000;
  do {
    const period = runningAt(periods, minute);
    if (!period) return false;
    minute += span(period).length - minutesSinceOpening(period, minute);
  } while (minute < last);
  return true;
}

export const halfHours = Array.from(
  { length: 48 },
  (_, index) => `${String(Math.floor(index / 2)).padStart(2, '0')}:${index % 2 ? '30' : '00'}`,
);

export const openHalfHours = (periods: Period[], day: Weekday) =>
  halfHours.filter((time) => runningAt(periods, minuteOfWeek(day, time)));
