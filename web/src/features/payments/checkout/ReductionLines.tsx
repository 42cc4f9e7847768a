import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import type { Bill } from './api';
import { Line } from './Line';
import { checkoutTexts } from './texts';

/** What lies between a bill's price and its total. */
export function ReductionLines({ bill }: { bill: Pick<Bill, 'goodwill' | 'written_off'> }) {
  const t = useTexts(checkoutTexts);
  return (['goodwill', 'written_off'] as const)
    .filter((reduction) => bill[reduction] > 0)
    .map((reduction) => (
      <Line key={reduction} label={t(reduction)}>
        −{formatMoney(bill[reduction])}
      </Line>
    ));
}
