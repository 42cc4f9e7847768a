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

/** An `.or()` filter: one of the columns contains what was typed. */
export const anyContains = (columns: string[], typed: string) =>
  columns.map((column) => `${column}.imatch."${searchPattern(typed)}"`).join(',');
