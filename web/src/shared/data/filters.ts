import { phoneDigits } from '../format/phone';
import { cleanLine, fold } from '../format/text';

/** Each plain letter with its Vietnamese forms, in both cases. */
const forms: Record<string, string> = {
  a: 'aÀ-Ãà-ãĂăẠ-ặ',
  d: 'dĐđ',
  e: 'eÈ-Êè-êẸ-ệ',
  i: 'iÌÍìíĨĩỈ-ị',
  o: 'oÒ-Õò-õƠơỌ-ợ',
  u: 'uÙÚùúŨũƯưỤ-ự',
  y: 'yÝýỲ-ỹ',
};

/** Any ASCII punctuation mark. */
const mark = '[!-/:-@[-`{-~]';

/** Keeps the request's URL short. */
export const maxSearchLength = 50;

function letterPattern(letter: string) {
  if (/^[ -~]$/.test(letter) && !forms[letter]) return letter.replace(new RegExp(mark), mark);
  const plain = fold(letter);
  // The letter itself is there for other languages' forms, such as ü. A lone accent may be missing.
  return `[${forms[plain] ?? plain.replace(/[^a-z]/g, '')}${letter}]${plain ? '' : '?'}`;
}

/**
 * A pattern for `imatch` that finds the typed text with or without its accents, which LIKE cannot.
 * A typed mark stands for any one mark, so none of them reaches the pattern or the filter around it.
 */
export const searchPattern = (typed: string) =>
  [...cleanLine(typed).toLowerCase()].slice(0, maxSearchLength).map(letterPattern).join('');

/** A phone is stored without spaces, and may start with the 84 that stands for its 0. */
const phonePattern = (typed: string) =>
  phoneDigits(typed)?.slice(0, maxSearchLength).replace(/^0/, '[04]');

/** An `.or()` filter: one of the columns contains what was typed, or one of `phones` its digits. */
export function anyContains(columns: string[], typed: string, phones: string[] = []) {
  const digits = phonePattern(typed);
  return [
    ...columns.map((column) => `${column}.imatch."${searchPattern(typed)}"`),
    ...(digits ? phones.map((column) => `${column}.imatch."${digits}"`) : []),
  ].join(',');
}
