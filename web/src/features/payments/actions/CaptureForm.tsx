import { Text } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatAmount, formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { amountField } from '../amount-field';
import type { Bill } from '../checkout/api';
import { ArrivedInput } from './ArrivedInput';
import { capturePayment, type HandledPayment } from './api';
import { actionTexts } from './texts';

export function CaptureForm({ payment, bill }: { payment: HandledPayment; bill: Bill }) {
  const t = useTexts(actionTexts);
  const form = useZodForm({
    schema: z.object({ amount: amountField() }),
    initialValues: { amount: formatAmount(payment.amount) },
    submit: ({ amount }) => capturePayment(bill, payment.id, amount),
    onSuccess: () => finishDialog(t('captured')),
  });
  return (
    <Form form={form} submitLabel={t('capture')} onCancel={closeDialog}>
      {/* Takes the focus, so that a phone's keyboard does not cover a sum that is seldom changed. */}
      <Text tabIndex={-1} data-autofocus style={{ outline: 0 }}>
        {t('captureAsk', { amount: formatMoney(payment.amount), reference: payment.reference })}
      </Text>
      <ArrivedInput bill={bill} form={form} />
    </Form>
  );
}
