// The database reads phones by the same rule, and tests/support/phones.ts holds both to one list.
// libphonenumber-js checks the groups in the tests: at 10 KB, it has no room on a public page.

/** Spaces, brackets, dashes, and the unseen marks that a copied contact brings along. */
const padding =
  /[\s.()\u00ad\u061c\u200b-\u200c\u200e-\u2015\u202a-\u202e\u2060-\u206f\u2212-]|\u200d/g;

/** `084…` is also a mobile prefix, so a bare 84 is the country only when a whole number follows it. */
const inVietnam = /^(?:\+84|0084|84)?0?([35789]\d{8}|[12]\d{9}|1[89]00\d{4,5})$/;

/** A Vietnamese mobile, landline or hotline, or a number abroad. */
const stored = /^\+(84([35789]\d{8}|2\d{9}|1[89]00\d{4,6})|(?!84)[1-9]\d{6,14})$/;

/** Mobiles of eleven digits got these prefixes in 2018. */
// biome-ignore format: a table
const renumbered: Record<string, number> = {
  120: 70, 121: 79, 122: 77, 123: 83, 124: 84, 125: 85, 126: 76, 127: 81, 128: 78, 129: 82,
  162: 32, 163: 33, 164: 34, 165: 35, 166: 36, 167: 37, 168: 38, 169: 39, 186: 56, 188: 58, 199: 59,
};

const bare = (typed: string) => typed.normalize('NFKC').replace(padding, '');

/** Reads a phone as people type it, into E.164. */
export function parsePhone(typed: string): string | null {
  const text = bare(typed);
  const national = inVietnam.exec(text)?.[1]?.replace(/^1../, (old) => `${renumbered[old] ?? old}`);
  const phone = national ? `+84${national}` : text.replace(/^00/, '+');
  return stored.test(phone) ? phone : null;
}

/** The digits of a search that could be a phone or a part of one, as it is dialled at home. */
export function phoneDigits(typed: string) {
  const text = parsePhone(typed) ?? bare(typed);
  return /^\+?\d+$/.test(text)
    ? text.replace(/^\+84(?=1[89]00)|^\+(?!84)/, '').replace('+84', '0')
    : null;
}

/** `0912 345 678`, `028 3822 1234` or `0236 3822 111`. Foreign numbers stay as stored. */
export function formatPhone(e164: string): string {
  return e164
    .replace(/^\+84(1[89]00)(\d+)$/, '$1 $2')
    .replace(/^\+84(2[48])(\d{4})(\d{4})$/, '0$1 $2 $3')
    .replace(/^\+84(\d{3})(\d{3,4})(\d{3})$/, '0$1 $2 $3');
}
