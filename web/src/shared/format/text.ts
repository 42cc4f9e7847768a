/** One line of text: composed Unicode, single spaces, none at the ends. */
export const cleanLine = (typed: string) => typed.normalize('NFC').replace(/\s+/g, ' ').trim();

export const cleanEmail = (typed: string) =>
  typed
    .normalize('NFKC')
    .replace(/[\s\p{Cf}]/gu, '')
    .toLowerCase();

/** For comparing without accents or case: "Tóc Đẹp" gives "toc dep". */
export const fold = (text: string) =>
  cleanLine(text).normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('đ', 'd');
