import { Text, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '../../../shared/form/Form';
import * as field from '../../../shared/form/fields';
import { MoneyInput } from '../../../shared/form/inputs';
import { useZodForm } from '../../../shared/form/use-zod-form';
import { formatAmount, formatMoney } from '../../../shared/format/money';
import { useTexts } from '../../../shared/i18n/texts';
import { closeDialog } from '../../../shared/ui/dialogs';
import { amountField } from '../amount-field';
import { useIdempotencyKey } from '../use-idempotency-key';
import { type HandledPayment, refundable, refundPayment } from './api';
import { notifyOutcome } from './notify-outcome';
import { actionTexts } from './texts';

export function RefundForm({ payment }: { payment: HandledPayment }) {
  const t = useTexts(actionTexts);
  const once = useIdempotencyKey();
  const most = refundable(payment);
  const form = useZodForm({
    schema: z.object({ amount: amountField(most), reason: field.line(300) }),
    initialValues: { amount: formatAmount(payment.refund_owed || most), reason: '' },
    submit: (refund) =>
      once((idempotency_key) => refundPayment(payment, { ...refund, idempotency_key })),
    onSuccess(outcome) {
      closeDialog();
      notifyOutcome('refund', outcome);
    },
  });
  return (
    <Form form={form} submitLabel={t('refund')} destructive onCancel={closeDialog}>
      <Text size="sm">{t(payment.method === 'vnpay' ? 'byVnpay' : 'byHand')}</Text>
      <MoneyInput
        label={t('amount')}
        description={t('upTo', { amount: formatMoney(most) })}
        {...form.getInputProps('amount')}
      />
      <TextInput label={t('reason')} data-autofocus {...form.getInputProps('reason')} />
    </Form>
  );
}
