import { addDays, dayOf } from '@/shared/dates/days';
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

export function formatSpan(span: Span, zone: string) {
  const { from, fromTime, to, toTime } = readSpan(span, zone);
  const isWholeDays = fromTime === '00:00' && toTime === '24:00';
  const ends = isWholeDays
    ? [formatDay(from), formatDay(to)]
    : [`${formatDay(from)} ${fromTime}`, from === to ? toTime : `${formatDay(to)} ${toTime}`];
  return [...new Set(ends)].join(' – ');
}
