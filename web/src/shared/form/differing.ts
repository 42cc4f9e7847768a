const context = 80;

/** Two texts without the long start and end that they share, which would bury their difference. */
export function differing(one: string, other: string) {
  const both = [[...one], [...other]] as const;
  const [a, b] = both;
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a[start] === b[start]) start++;
  let end = 0;
  while (end < shorter - start && a.at(-1 - end) === b.at(-1 - end)) end++;
  const cut = (shared: number) => (shared > 2 * context ? shared - context : 0);
  const mark = (shared: number) => (cut(shared) > 0 ? '…' : '');
  return both.map(
    (letters) =>
      mark(start) + letters.slice(cut(start), letters.length - cut(end)).join('') + mark(end),
  );
}
