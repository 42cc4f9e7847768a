/** Monday is 1. */
export const weekdays = [1, 2, 3, 4, 5, 6, 7] as const;
export type Weekday = (typeof weekdays)[number];

/** Times are `HH:MM`. A period that closes before it opens runs past midnight. */
export type Period = { day: Weekday; opens: string; closes: string };

export const maxPeriodsPerDay = 4;

export const minutesPerDay = 24 * 60;
export const minutesPerWeek = 7 * minutesPerDay;

/** An `opening_hours` column, whose shape a check constraint guarantees. */
export const asPeriods = (column: unknown) => column as Period[];

export const periodsOn = (periods: Period[], day: Weekday) =>
  periods.filter((period) => period.day === day);

export const runsPastMidnight = ({ opens, closes }: Period) => closes < opens;

export const toMinutes = (time: string) => Number(time.slice(0, 2)) * 60 + Number(time.slice(3));

/** In minutes, from the start of Monday. */
export function span(period: Period) {
  const length = toMinutes(period.closes) - toMinutes(period.opens);
  return {
    start: (period.day - 1) * minutesPerDay + toMinutes(period.opens),
    length: runsPastMidnight(period) ? length + minutesPerDay : length,
  };
}

/** Counted round the week, because Sunday night runs into Monday. */
function startsDuring(later: Period, earlier: Period) {
  const gap = (span(later).start - span(earlier).start + minutesPerWeek) % minutesPerWeek;
  return gap < span(earlier).length;
}

export function problemOn(periods: Period[], day: Weekday): 'empty' | 'overlap' | undefined {
  const own = periodsOn(periods, day);
  if (own.some(({ opens, closes }) => opens === closes)) return 'empty';
  const overlaps = own.some((period) =>
    periods.some((other) => other !== period && startsDuring(period, other)),
  );
  return overlaps ? 'overlap' : undefined;
}

export function weekdayAt(instant: Date, timeZone: string): Weekday {
  const date = instant.toLocaleDateString('en-CA', { timeZone });
  return (new Date(date).getUTCDay() || 7) as Weekday;
}
