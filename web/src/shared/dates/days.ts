import dayjs from 'dayjs';
import timezone from 'dayjs/plugin/timezone';
import utc from 'dayjs/plugin/utc';
import { defaultTimeZone } from '../format/time';

dayjs.extend(utc);
dayjs.extend(timezone);

// A day is `2026-12-21`, as in a `date` column, and belongs to no time zone.
const dayFormat = 'YYYY-MM-DD';

export const dayOf = (instant: string | Date, timeZone = defaultTimeZone) =>
  new Date(instant).toLocaleDateString('sv-SE', { timeZone });

export const today = (timeZone = defaultTimeZone) => dayOf(new Date(), timeZone);

export const addDays = (day: string, days: number) =>
  dayjs.utc(day).add(days, 'day').format(dayFormat);

export const isDay = (text: string) => /^\d{4}-\d\d-\d\d$/.test(text) && addDays(text, 0) === text;

/** The instant at which a business's clocks show this day and `HH:mm`. */
export const instantAt = (day: string, time: string, timeZone: string) =>
  dayjs.tz(`${day} ${time}`, timeZone).toISOString();

/** Reads `21/12/2026` or `1-3-27`, day first, and `2026-12-21`. Null where there is no such day. */
export function parseDay(typed: string): string | null {
  const plain = typed
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim();
  if (isDay(plain)) return plain;
  const [, day, month, year] = /^(\d\d?)[ /.-]+(\d\d?)[ /.-]+(\d\d|\d{4})$/.exec(plain) ?? [];
  const text = `${year?.padStart(4, '20')}-${month?.padStart(2, '0')}-${day?.padStart(2, '0')}`;
  return isDay(text) ? text : null;
}
