import { toCardinal } from 'n2words/en-US';
import { doReadNumber, ReadingConfig } from 'read-vietnamese-number';
import type { Locale } from '@/shared/i18n/i18n';

// n2words has Vietnamese too, but drops the "không trăm" that a slip needs.
const vietnamese = new ReadingConfig();
vietnamese.unit = ['đồng'];

const readers = {
  vi: (amount: number) => doReadNumber(String(amount), vietnamese).replaceAll('tỉ', 'tỷ'),
  en: (amount: number) => `${toCardinal(amount)} dong`,
};

/** Whole đồng, from zero up, as a slip spells them: `Mười lăm triệu đồng`. */
export function moneyInWords(amount: number, locale: Locale) {
  const words = readers[locale](amount);
  return words.charAt(0).toUpperCase() + words.slice(1);
}
