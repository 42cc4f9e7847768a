import isEqual from 'fast-deep-equal';

export type Fields = Record<string, unknown>;

/** The fields of `after` that are not as in `before`. */
export const changesOf = <Values extends object>(before: Partial<Values>, after: Values) =>
  Object.fromEntries(
    Object.entries(after).filter(([name, value]) => !isEqual(value, (before as Fields)[name])),
  ) as Partial<Values>;
