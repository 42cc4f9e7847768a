import { z } from 'zod/mini';
import * as field from '@/shared/form/fields';
import { tillTexts } from './till/texts';

/** `2`, `0,35` or `1.5`. `1.500` could be fifteen hundred, so it is not read at all. */
function parseQuantity(typed: string) {
  const text = typed.normalize('NFKC').trim();
  const isClear = /^\d{1,6}([.,]\d{1,3})?$/.test(text) && !/^[1-9]\d{0,2}\.\d{3}$/.test(text);
  return (isClear && Number(text.replace(',', '.'))) || null;
}

/** An item is counted in whole units, and a free line to three decimals. */
export const quantityField = (isWhole: boolean) =>
  isWhole
    ? field.wholeNumber(1, 999_999)
    : field.parsed(parseQuantity, z.number({ error: () => tillTexts.t('badQuantity') }));
