import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import type { Bill } from './api';
import { Line, MoneyLine } from './Line';
import { ReductionLines } from './ReductionLines';
import { checkoutTexts } from './texts';

export function TotalLines({ bill }: { bill: Bill }) {
  const t = useTexts(checkoutTexts);
  return (
    <>
      {bill.total !== bill.amount && <MoneyLine label={t('price')} amount={bill.amount} />}
      {(bill.state === 'open' || bill.state === 'paid') && <ReductionLines bill={bill} />}
      <Line label={t('total')}>{formatMoney(bill.total)}</Line>
    </>
  );
}
