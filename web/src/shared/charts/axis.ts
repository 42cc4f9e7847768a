import type { Locale } from '../i18n/i18n';

/** Round steps that take in zero and every value, so that a short label is also an exact one. */
export function axisTicks(values: number[]) {
  const [least, most] = [Math.min(0, ...values), Math.max(3, ...values)];
  const rough = Math.max(1, (most - least) / 4);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((times) => times * power >= rough) ?? 10);
  const [first, last] = [Math.floor(least / step), Math.ceil(most / step)];
  return Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step);
}

/** `500k` and `1,5tr`, as price lists have them, where the standard has `500 N` and `1,5 Tr`. */
export function formatTick(value: number, locale: Locale) {
  const short = value.toLocaleString(locale, { notation: 'compact', maximumSignificantDigits: 3 });
  return short.replace(/\sN$/, 'k').replace(/\sTr$/, 'tr').replace(/\sT$/, '\u00a0tỷ');
}

export function valueAxis(values: number[], locale: Locale) {
  const ticks = axisTicks(values);
  return {
    width: 52,
    ticks,
    domain: [Math.min(...ticks), Math.max(...ticks)],
    tickFormatter: (tick: number) => formatTick(tick, locale),
  };
}
