import { dayOf } from '@/shared/dates/days';
import { formatDateTime, formatDay } from '@/shared/format/time';
import type { Locale } from '@/shared/i18n/i18n';

/** One service of a visit. No `staff_id` means anyone. */
export type VisitItem = { service_id: string; staff_id?: string };

export type DaySlots = { day: string; starts_at: string[] };

/** `Mon` or `Th 2`, for a `date`. */
export const weekdayName = (day: string, locale: Locale, weekday: 'short' | 'long' = 'short') =>
  new Date(day).toLocaleDateString(locale, { weekday, timeZone: 'UTC' });

/** `Thứ 2, 21/12`. Without the comma, the weekday's number runs into the date. */
export const formatWeekday = (day: string, locale: Locale) =>
  `${weekdayName(day, locale)}, ${formatDay(day).slice(0, 5)}`;

/** `Monday 21/12/2026 10:30`, by the salon's clock. */
export const formatVisitTime = (instant: string, timeZone: string, locale: Locale) =>
  `${weekdayName(dayOf(instant, timeZone), locale, 'long')} ${formatDateTime(instant, timeZone)}`;
