import { formatDay } from '../format/time';
import { parseDay } from './days';
import { dateTexts } from './texts';

export interface DayLimits {
  minDate?: string;
  maxDate?: string;
}

const { t } = dateTexts;

/** Why an input cannot take this text as its day. */
export function problemWithDay(
  text: string,
  { minDate, maxDate, value }: DayLimits & { value?: unknown },
) {
  if (text.trim() === '') return value ? t('required') : undefined;
  const day = parseDay(text);
  if (!day) return t('noSuchDay');
  if (minDate && day < minDate) return t('tooEarly', { day: formatDay(minDate) });
  if (maxDate && day > maxDate) return t('tooLate', { day: formatDay(maxDate) });
  return undefined;
}
