import { defaultTimeZone } from '@/shared/format/time';

const offsetOf = (timeZone: string) =>
  new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'shortOffset' })
    .formatToParts()
    .find(({ type }) => type === 'timeZoneName')?.value;

/** Vietnam's comes first, and under its present name, where browsers still list Asia/Saigon. */
export function timeZoneOptions(current: string) {
  const known = Intl.supportedValuesOf('timeZone').filter(
    (zone) => zone !== 'Asia/Saigon' && !/\d/.test(zone),
  );
  return [...new Set([defaultTimeZone, current, ...known])].map((value) => ({
    value,
    label: `${value.replaceAll('_', ' ')} (${offsetOf(value)})`,
  }));
}
