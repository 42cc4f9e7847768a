import { Divider, Group, Stack, Text } from '@mantine/core';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { Line, MoneyLine } from '../../payments/checkout/Line';
import { ReductionLines } from '../../payments/checkout/ReductionLines';
import type { MealBill } from './api';
import { PortionLine } from './PortionLine';
import { billLines } from './sums';
import { mealTexts } from './texts';

export function BillLines({ bill }: { bill: MealBill }) {
  const t = useTexts(mealTexts);
  return (
    <Stack gap={6}>
      {billLines(bill.orders).map((line) => (
        <PortionLine key={line.key} line={line} />
      ))}
      <Divider variant="dashed" my={4} />
      {bill.adjusted !== 0 && <Line label={t('adjusted')}>{formatMoney(bill.adjusted)}</Line>}
      <ReductionLines bill={bill} />
      <Group justify="space-between">
        <Text fw={700}>{t('total')}</Text>
        <Text fw={700}>{formatMoney(bill.total - bill.goodwill - bill.written_off)}</Text>
      </Group>
      <MoneyLine label={t('due')} amount={bill.paid > 0 ? bill.due : 0} />
      <MoneyLine label={t('owed')} amount={bill.owed} />
    </Stack>
  );
}
