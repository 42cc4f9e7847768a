import { Group, Radio, Text } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { amountField } from '../amount-field';
import type { Bill } from '../checkout/api';
import { methodNames } from '../names';
import { ArrivedInput } from './ArrivedInput';
import { isUnconfirmedTransfer, type MethodByHand, recordPayment } from './api';
import { actionTexts } from './texts';

interface Props {
  bill: Bill;
  methods: [MethodByHand, ...MethodByHand[]];
}

export function RecordForm({ bill, methods }: Props) {
  const t = useTexts(actionTexts);
  const locale = useLocale();
  const form = useZodForm({
    schema: z.object({ method: z.enum(methods), amount: amountField() }),
    initialValues: { method: methods[0], amount: '' },
    submit: (money) => recordPayment(bill, money),
    onSuccess: () => finishDialog(t('recorded')),
  });
  const references = bill.payments.filter(isUnconfirmedTransfer).map(({ reference }) => reference);
  return (
    <Form form={form} submitLabel={t('record')} onCancel={closeDialog}>
      <Text size="sm">{t('recordHint')}</Text>
      <Radio.Group label={t('cameBy')} {...form.getInputProps('method')}>
        <Group my="xs">
          {methods.map((method) => (
            <Radio key={method} value={method} label={methodNames[method][locale]} />
          ))}
        </Group>
      </Radio.Group>
      {form.values.method === 'transfer' && references.length > 0 && (
        <Text size="sm" fw={500}>
          {t('confirmInstead', { references: references.join(', ') })}
        </Text>
      )}
      <ArrivedInput bill={bill} form={form} />
    </Form>
  );
}
