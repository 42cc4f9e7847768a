/** After the leading 0: a mobile has 9 digits, a landline 10. Hotlines start 1800 or 1900. */
const national = /^(?:\+84|0084|84)?0?([35789]\d{8}|2\d{9}|1[89]00\d{4,6})$/;

/** Reads a phone as people type it, into E.164. `084…` is a mobile prefix, not the country's. */
export function parsePhone(typed: string): string | null {
  const text = typed.normalize('NFKC').replace(/[\s.()\-\p{Cf}]/gu, '');
  const match = national.exec(text);
  if (match) return `+84${match[1]}`;
  return /^\+(?!84)[1-9]\d{6,14}$/.test(text) ? text : null;
}

/** `0912 345 678` or `028 3822 1234`. Foreign numbers stay as stored. */
export function formatPhone(e164: string): string {
  return e164
    .replace(/^\+84(1[89]00)(\d+)$/, '$1 $2')
    .replace(/^\+84(2\d)(\d{4})(\d{4})$/, '0$1 $2 $3')
    .replace(/^\+84(\d{3})(\d{3})(\d{3})$/, '0$1 $2 $3');
}
