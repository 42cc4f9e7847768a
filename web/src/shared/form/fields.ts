import { z } from 'zod/mini';
import { formatMoney, parseMoney } from '../format/money';
import { parsePhone } from '../format/phone';
import { cleanEmail, cleanLine } from '../format/text';
import { formTexts } from './texts';

// Each schema takes what was typed and gives what the database stores. Messages are functions, so
// that they are in the language of the moment.
const { t } = formTexts;

/** Reads what was typed with `parse`, and holds the result to `schema`. */
export const parsed = <Output>(parse: (typed: string) => unknown, schema: z.ZodMiniType<Output>) =>
  z.pipe(z.pipe(z.string(), z.transform(parse)), schema);

const upTo = (max: number) =>
  z.string().check(z.maxLength(max, { error: () => t('tooLong', { max }) }));

export const line = (max: number, min = 1) =>
  parsed(
    cleanLine,
    upTo(max).check(
      z.minLength(min, {
        error: ({ input }) => (input ? t('tooShort', { min }) : t('required')),
      }),
    ),
  );

export const paragraph = (max: number) =>
  parsed(
    (typed) => typed.normalize('NFC').trim(),
    upTo(max).check(z.minLength(1, { error: () => t('required') })),
  );

export const email = parsed(
  cleanEmail,
  z.email({ error: () => t('badEmail') }).check(z.maxLength(254, { error: () => t('badEmail') })),
);

export const phone = parsed(parsePhone, z.string({ error: () => t('badPhone') }));

/** Takes `tiem.vn` for `https://tiem.vn`, and no scheme but http and https. */
export const webAddress = (max: number) =>
  z.pipe(
    z.string().check(
      z.trim(),
      z.overwrite((typed) => (/^[a-z]+:/i.test(typed) ? typed : `https://${typed}`)),
    ),
    upTo(max).check(z.regex(/^https?:\/\/[^\s/]+\.\S+$/i, { error: () => t('badWebAddress') })),
  );

export const money = (max: number) =>
  parsed(
    parseMoney,
    z
      .number({ error: () => t('badAmount') })
      .check(z.maximum(max, { error: () => t('tooMuch', { max: formatMoney(max) }) })),
  );

/** `1000`, or `1.000` as thousands are written. */
function parseWhole(typed: string) {
  const text = typed.normalize('NFKC').trim();
  return /^(\d+|[1-9]\d{0,2}([., ])\d{3}(\2\d{3})*)$/.test(text)
    ? Number(text.replace(/\D/g, ''))
    : null;
}

function between(min: number, max: number) {
  const message = { error: () => t('between', { min, max }) };
  return z.number(message).check(z.minimum(min, message), z.maximum(max, message));
}

export const wholeNumber = (min: number, max: number) => parsed(parseWhole, between(min, max));

/** `20` or `20%`. */
export const wholePercent = (min: number, max: number) =>
  parsed((typed) => parseWhole(typed.replace(/%\s*$/, '')), between(min, max));

/** The value of a `ChoiceInput`, which is null until something is picked. */
export const choice = z.pipe(z.nullable(z.string()), z.string({ error: () => t('choose') }));

/** A field that may be left blank, which is stored as null. */
export const optional = <Output>(field: z.ZodMiniType<Output, string>) =>
  parsed((typed) => (typed.trim() === '' ? null : typed), z.nullable(field));

/** Under 100, typed as `5.5`, `5,5` or `5,5%`. */
export const percent = (decimals: number) =>
  z.pipe(
    z.string().check(
      z.regex(new RegExp(`^\\s*\\d\\d?([.,]\\d{1,${decimals}})?\\s*%?\\s*$`), {
        error: () => t('badPercent', { decimals }),
      }),
    ),
    z.transform((typed) => Number.parseFloat(typed.replace(',', '.'))),
  );
