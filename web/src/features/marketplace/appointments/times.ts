import { addDays, today } from '@/shared/dates/days';
import { formatTime } from '@/shared/format/time';
import { asPeriods, weekdayAt } from '@/shared/hours/hours';
import { halfHours, openHalfHours } from '@/shared/hours/open-now';
import type { PublicBusiness } from '../business/api';

const daytime = halfHours.filter((time) => time >= '07:00' && time <= '21:00');

/** The half hours of a day that are still to come, within the opening hours if there are any. */
export function timesOn(day: string, { opening_hours, time_zone }: PublicBusiness): string[] {
  const periods = asPeriods(opening_hours);
  const times =
    periods.length > 0 ? openHalfHours(periods, weekdayAt(new Date(day), 'UTC')) : daytime;
  const now = `${today(time_zone)} ${formatTime(new Date(), time_zone)}`;
  return times.filter((time) => `${day} ${time}` > now);
}

export function firstOpenDay(business: PublicBusiness): string | null {
  const week = Array.from({ length: 8 }, (_, days) => addDays(today(business.time_zone), days));
  return week.find((day) => timesOn(day, business).length > 0) ?? null;
}
