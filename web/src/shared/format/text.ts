/** One line of text: composed Unicode, single spaces, none at the ends. */
export const cleanLine = (typed: string) => typed.normalize('NFC').replace(/\s+/g, ' ').trim();

export const cleanEmail = (typed: string) =>
  typed
    .normalize('NFKC')
    .replace(/[\s\p{Cf}]/gu, '')
    .toLowerCase();

/** Of the first and the last word, because a Vietnamese person goes by the last. */
export function initials(name: string): string {
  const [first, ...rest] = cleanLine(name)
    .split(' ')
    .map(([letter]) => letter);
  return [first, rest.at(-1)].join('').toUpperCase();
}

/** For comparing without accents or case: "Tóc Đẹp" gives "toc dep". */
export const fold = (text: string) =>
  cleanLine(text).normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('đ', 'd');
