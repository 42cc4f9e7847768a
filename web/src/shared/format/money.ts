// Đồng are written the Vietnamese way in both languages, as on the price list in the shop.
const grouped = new Intl.NumberFormat('vi-VN', { maximumFractionDigits: 0 });

/** `1.500.000` */
export const formatAmount = (amount: number) => grouped.format(amount);

/** `1.500.000 ₫`, with a space that does not break. */
export const formatMoney = (amount: number) => `${formatAmount(amount)}\u00a0₫`;

// At most two decimals, because three could be a group of thousands.
const shorthand = /^(\d{1,6})(?:[.,](\d{1,2}))? ?(k|tr)$/i;

/**
 * Reads `1.500.000`, `1,500,000`, `1500000đ`, `1500k` or `1,5tr` as whole đồng. A separator that
 * does not group thousands gives null: guessing at `1.5` or `15.00` could be wrong by a factor of 100.
 */
export function parseMoney(typed: string): number | null {
  const text = typed
    .normalize('NFKC')
    .trim()
    .replace(/\s*(₫|đ|d|đồng|dong|vnd|vnđ)$/i, '');
  const [, whole, decimals = '', unit] = shorthand.exec(text) ?? [];
  if (unit) return Number(whole + decimals.padEnd(unit.toLowerCase() === 'k' ? 3 : 6, '0'));
  if (!/^(\d+|\d{1,3}([., ])\d{3}(\2\d{3})*)$/.test(text)) return null;
  const amount = Number(text.replace(/\D/g, ''));
  return Number.isSafeInteger(amount) ? amount : null;
}
