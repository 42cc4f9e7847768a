import type { Fields } from './signature.ts';

export const VERSION = '2.1.0';

const GMT7_MS = 7 * 60 * 60 * 1000;

/** `yyyyMMddHHmmss` in GMT+7, whatever the time zone of the process. */
export const toVnpayDate = (instant: string | Date) =>
  new Date(new Date(instant).getTime() + GMT7_MS).toISOString().replace(/\D/g, '').slice(0, 14);

export const toVnpayAmount = (dong: number) => String(dong * 100);

/** Whole đồng, or null for anything else. */
export const fromVnpayAmount = (text = '') =>
  /^\d{1,10}00$/.test(text) ? Number(text) / 100 : null;

/** Unaccented letters, digits and single spaces, as `vnp_OrderInfo` takes them. */
export const toOrderInfo = (text: string) =>
  text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replaceAll('đ', 'd')
    .replaceAll('Đ', 'D')
    .replace(/[^A-Za-z0-9]+/g, ' ')
    .slice(0, 255)
    .trim();

/** A JSON message as the text that was signed: a number as its digits, and null as nothing. */
export const fieldsOf = (json: unknown): Fields =>
  Object.fromEntries(Object.entries(Object(json)).map(([key, value]) => [key, `${value ?? ''}`]));
