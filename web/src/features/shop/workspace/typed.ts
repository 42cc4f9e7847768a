import { formatAmount } from '@/shared/format/money';

// Stored values as a form's first text. Null is a blank field.

export const typedMoney = (amount?: number | null) =>
  typeof amount === 'number' ? formatAmount(amount) : '';

export const typedNumber = (number?: number | null) => String(number ?? '');

/** The highest price, cost or discount that the database takes. */
export const mostMoney = 999_999_999;
