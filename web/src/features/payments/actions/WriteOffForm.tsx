import { Text, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { MoneyInput } from '@/shared/form/inputs';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatAmount, formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { amountField } from '../amount-field';
import type { Bill } from '../checkout/api';
import { writeOff } from './api';
import { actionTexts } from './texts';

export function WriteOffForm({ bill }: { bill: Bill }) {
  const t = useTexts(actionTexts);
  const form = useZodForm({
    schema: z.object({ amount: amountField(bill.due), reason: field.line(300) }),
    initialValues: { amount: formatAmount(bill.due), reason: '' },
    submit: (loss) => writeOff(bill, loss),
    onSuccess: () => finishDialog(t('writtenOff')),
  });
  return (
    <Form form={form} submitLabel={t('writeOff')} destructive onCancel={closeDialog}>
      <Text size="sm">{t('writeOffHint')}</Text>
      <MoneyInput
        label={t('writeOffAmount')}
        description={t('upTo', { amount: formatMoney(bill.due) })}
        {...form.getInputProps('amount')}
      />
      <TextInput label={t('reason')} data-autofocus {...form.getInputProps('reason')} />
    </Form>
  );
}
