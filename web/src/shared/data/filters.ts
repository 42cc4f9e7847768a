import { fold } from '../format/text';

/** Each plain letter with its Vietnamese forms, in both cases. */
const forms: Record<string, string> = {
  a: '[aÀ-Ãà-ãĂăẠ-ặ]',
  d: '[dĐđ]',
  e: '[eÈ-Êè-êẸ-ệ]',
  i: '[iÌÍìíĨĩỈ-ị]',
  o: '[oÒ-Õò-õƠơỌ-ợ]',
  u: '[uÙÚùúŨũƯưỤ-ự]',
  y: '[yÝýỲ-ỹ]',
};

/** Keeps the request's URL short. */
export const maxSearchLength = 50;

/**
 * A pattern for `imatch` that finds the typed text with or without its accents. LIKE could not:
 * it has no letter classes, and PostgREST offers no way to escape `*` in it.
 */
export const searchPattern = (typed: string) =>
  fold(typed)
    .slice(0, maxSearchLength)
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(/[adeiouy]/g, (letter) => forms[letter] ?? letter);

/** A value inside `.or()`, where a bare comma, dot or bracket would start another condition. */
export const quoted = (value: string) => `"${value.replace(/[\\"]/g, '\\$&')}"`;

/** An `.or()` filter: one of the columns contains what was typed. */
export const anyContains = (columns: string[], typed: string) =>
  columns.map((column) => `${column}.imatch.${quoted(searchPattern(typed))}`).join(',');
