import { Alert } from '@mantine/core';
import { MoneyInput } from '../../../shared/form/inputs';
import type { FormWith } from '../../../shared/form/use-zod-form';
import { formatMoney, parseMoney } from '../../../shared/format/money';
import { useTexts } from '../../../shared/i18n/texts';
import type { Bill } from '../checkout/api';
import { actionTexts } from './texts';

/** The sum that arrived, with a warning if the bill has no room for all of it. */
export function ArrivedInput({ bill, form }: { bill: Bill; form: FormWith<'amount'> }) {
  const t = useTexts(actionTexts);
  const surplus = (parseMoney(String(form.values.amount)) ?? 0) - bill.due;
  const isOver = bill.state === 'expired' || bill.state === 'cancelled';
  return (
    <>
      <MoneyInput label={t('arrived')} {...form.getInputProps('amount')} />
      {surplus > 0 && (
        <Alert color="yellow">
          {t(isOver ? 'revivesNothing' : 'moreThanDue', { amount: formatMoney(surplus) })}
        </Alert>
      )}
    </>
  );
}
