import isEqual from 'fast-deep-equal';
import type { Fields } from './changes';

const isSet = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** One value with both people's changes, or nothing where they contradict each other. */
function mergeValue(base: unknown, mine: unknown, theirs: unknown): { value: unknown } | undefined {
  if (isEqual(mine, base)) return { value: theirs };
  if (isEqual(theirs, base) || isEqual(theirs, mine)) return { value: mine };
  if (isSet(base) && isSet(mine) && isSet(theirs)) {
    const isKept = (item: string) =>
      !base.includes(item) || (mine.includes(item) && theirs.includes(item));
    return { value: [...new Set([...mine, ...theirs])].filter(isKept) };
  }
  if (isFields(base) && isFields(mine) && isFields(theirs)) {
    const { merged, clashing } = merge(base, mine, theirs);
    if (clashing.length === 0) return { value: merged };
  }
  return undefined;
}

/**
 * Joins what was typed here with what was saved elsewhere, both starting from `base`. A clashing
 * field keeps what was typed. The fields of a group in `together`, such as a day and its time, count as one.
 */
export function merge<Typed extends Fields>(
  base: Typed,
  mine: Typed,
  theirs: Typed,
  together: string[][] = [],
) {
  const merged: Fields = {};
  const clashing: string[] = [];
  for (const name of Object.keys({ ...mine, ...theirs })) {
    const group = together.find((names) => names.includes(name)) ?? [];
    const touchesGroup = (side: Typed) => group.some((one) => !isEqual(side[one], base[one]));
    const isContested =
      touchesGroup(mine) && touchesGroup(theirs) && !isEqual(mine[name], theirs[name]);
    const joined = isContested ? undefined : mergeValue(base[name], mine[name], theirs[name]);
    if (!joined) clashing.push(name);
    const value = joined ? joined.value : mine[name];
    if (value !== undefined) merged[name] = value;
  }
  return { merged: merged as Typed, clashing };
}
