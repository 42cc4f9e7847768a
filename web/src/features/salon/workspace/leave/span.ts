import { addDays, dayOf, instantAt } from '@/shared/dates/days';
import { formatDay, formatTime } from '@/shared/format/time';

type Span = { starts_at: string; ends_at: string };

/** As people say it: leave that ends at midnight ends at 24:00 of its last day. */
export function readSpan({ starts_at, ends_at }: Span, zone: string) {
  const toTime = formatTime(ends_at, zone);
  const last =
    toTime === '00:00'
      ? { to: addDays(dayOf(ends_at, zone), -1), toTime: '24:00' }
      : { to: dayOf(ends_at, zone), toTime };
  return { from: dayOf(starts_at, zone), fromTime: formatTime(starts_at, zone), ...last };
}

export const writeSpan = (
  { from, fromTime, to, toTime }: ReturnType<typeof readSpan>,
  zone: string,
): Span => ({
  starts_at: instantAt(from, fromTime, zone),
  ends_at:
    toTime === '24:00' ? instantAt(addDays(to, 1), '00:00', zone) : instantAt(to, toTime, zone),
});

export const covers = (outer: Span, inner: Span) =>
  Date.parse(outer.starts_at) <= Date.parse(inner.starts_at) &&
  Date.parse(inner.ends_at) <= Date.parse(outer.ends_at);

export function formatSpan(span: Span, zone: string) {
  const { from, fromTime, to, toTime } = readSpan(span, zone);
  const isWholeDays = fromTime === '00:00' && toTime === '24:00';
  const ends = isWholeDays
    ? [formatDay(from), formatDay(to)]
    : [`${formatDay(from)} ${fromTime}`, from === to ? toTime : `${formatDay(to)} ${toTime}`];
  return [...new Set(ends)].join(' – ');
}
