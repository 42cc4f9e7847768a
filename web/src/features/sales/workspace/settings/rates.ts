import type { Tables } from '@/shared/database.types';
import { currentLocale } from '@/shared/i18n/i18n';

export type Rate = Tables<'tax_rates'>;

export const formatPercent = (percent: number) => `${percent.toLocaleString(currentLocale())}%`;

export const isInForce = ({ starts_on, ends_on }: Rate, day: string) =>
  (starts_on ?? day) <= day && day <= (ends_on ?? day);

/** Rows with one name are one tax. */
export const isSameTax = (one: Rate, other: Rate) =>
  one.name.toLowerCase() === other.name.toLowerCase();
