import type { Locale } from '../i18n/i18n';

export const defaultTimeZone = 'Asia/Ho_Chi_Minh';

type Instant = string | Date;

/** `21/12/2026`, on the business's calendar rather than the browser's. */
export const formatDate = (instant: Instant, timeZone = defaultTimeZone) =>
  new Date(instant).toLocaleDateString('en-GB', { timeZone });

/** `21/12/2026`, from a `date` column. */
export const formatDay = (day: string) => day.split('-').reverse().join('/');

/** `18:05` */
export const formatTime = (instant: Instant, timeZone = defaultTimeZone) =>
  new Date(instant).toLocaleTimeString('en-GB', { timeZone, timeStyle: 'short' });

/** `21/12/2026 18:05` */
export const formatDateTime = (instant: Instant, timeZone = defaultTimeZone) =>
  `${formatDate(instant, timeZone)} ${formatTime(instant, timeZone)}`;

const units = { vi: ['giờ', 'phút'], en: ['h', 'min'] } as const;

/** `1 giờ 30 phút` or `1 h 30 min` */
export function formatDuration(totalMinutes: number, locale: Locale): string {
  const [hourUnit, minuteUnit] = units[locale];
  const hours = Math.floor(totalMinutes / 60);
  const minutes = totalMinutes % 60;
  if (hours === 0) return `${minutes} ${minuteUnit}`;
  return minutes === 0 ? `${hours} ${hourUnit}` : `${hours} ${hourUnit} ${minutes} ${minuteUnit}`;
}
