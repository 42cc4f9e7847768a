import { formatMoney } from '@/shared/format/money';
import type { ReportRow } from './api';

const figures = [
  'gross',
  'adjusted',
  'returned',
  'given_up',
  'net',
  'tax',
  'cost',
  'margin',
] as const;

type Figure = (typeof figures)[number];

/** The sums that say something in a period with this total. */
export const figuresOf = (total: ReportRow) =>
  figures.filter((figure) => {
    if (figure === 'gross') return total.adjusted || total.returned || total.given_up;
    if (figure === 'cost' || figure === 'margin') return total[figure] !== null;
    return figure === 'net' || total[figure] !== 0;
  });

/** What comes off has a minus, so that the sums from `gross` on add up to `net`. */
export function signedFigure(row: ReportRow, figure: Figure) {
  return figure === 'returned' || figure === 'given_up' ? 0 - row[figure] : row[figure];
}

export function showFigure(row: ReportRow, figure: Figure) {
  const amount = signedFigure(row, figure);
  return amount === null || (amount === 0 && figure !== 'net') ? '—' : formatMoney(amount);
}
