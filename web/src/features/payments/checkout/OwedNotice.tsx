import { Alert } from '@mantine/core';
import { IconArrowBackUp } from '@tabler/icons-react';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { owedAndNotOnItsWay } from '../actions/api';
import type { Bill } from './api';
import { checkoutTexts } from './texts';

export function OwedNotice({ bill }: { bill: Bill }) {
  const t = useTexts(checkoutTexts);
  const owed = owedAndNotOnItsWay(bill);
  if (owed === 0) return null;
  const isStaff = bill.duties.length > 0;
  return (
    <Alert mt="xs" color={isStaff ? 'red' : 'yellow'} icon={<IconArrowBackUp />}>
      {t(isStaff ? 'owedToPayer' : 'owedToYou', { amount: formatMoney(owed) })}
    </Alert>
  );
}
