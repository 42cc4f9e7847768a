import { z } from 'zod';
import { formatMoney, parseMoney } from '../format/money';
import { parsePhone } from '../format/phone';
import { cleanEmail, cleanLine } from '../format/text';
import { formTexts } from './texts';

// Each schema takes what was typed and gives what the database stores. Messages are functions, so
// that they are in the language of the moment.
const { t } = formTexts;

const upTo = (max: number) => z.string().max(max, { error: () => t('tooLong', { max }) });

export const line = (max: number, min = 1) =>
  z
    .string()
    .transform(cleanLine)
    .pipe(
      upTo(max).min(min, {
        error: ({ input }) => (input ? t('tooShort', { min }) : t('required')),
      }),
    );

export const paragraph = (max: number) =>
  z
    .string()
    .transform((typed) => typed.normalize('NFC').trim())
    .pipe(upTo(max).min(1, { error: () => t('required') }));

export const email = z
  .string()
  .transform(cleanEmail)
  .pipe(z.email({ error: () => t('badEmail') }).max(254, { error: () => t('badEmail') }));

export const phone = z
  .string()
  .transform(parsePhone)
  .pipe(z.string({ error: () => t('badPhone') }));

/** Takes `tiem.vn` for `https://tiem.vn`, and no scheme but http and https. */
export const webAddress = (max: number) =>
  z
    .string()
    .trim()
    .overwrite((typed) => (/^[a-z]+:/i.test(typed) ? typed : `https://${typed}`))
    .pipe(upTo(max).regex(/^https?:\/\/[^\s/]+\.\S+$/i, { error: () => t('badWebAddress') }));

export const money = (max: number) =>
  z
    .string()
    .transform(parseMoney)
    .pipe(
      z
        .number({ error: () => t('badAmount') })
        .max(max, { error: () => t('tooMuch', { max: formatMoney(max) }) }),
    );

export function wholeNumber(min: number, max: number) {
  const message = { error: () => t('between', { min, max }) };
  return z
    .string()
    .transform((typed) => (/^\s*\d+\s*$/.test(typed) ? Number(typed) : null))
    .pipe(z.number(message).min(min, message).max(max, message));
}

/** The value of a `ChoiceInput`, which is null until something is picked. */
export const choice = z
  .string()
  .nullable()
  .pipe(z.string({ error: () => t('choose') }));

/** A field that may be left blank, which is stored as null. */
export const optional = <Output>(field: z.ZodType<Output, string>) =>
  z
    .string()
    .transform((typed) => (typed.trim() === '' ? null : typed))
    .pipe(field.nullable());

/** Under 100, typed as `5.5`, `5,5` or `5,5%`. */
export const percent = (decimals: number) =>
  z
    .string()
    .regex(new RegExp(`^\\s*\\d\\d?([.,]\\d{1,${decimals}})?\\s*%?\\s*$`), {
      error: () => t('badPercent', { decimals }),
    })
    .transform((typed) => Number.parseFloat(typed.replace(',', '.')));
