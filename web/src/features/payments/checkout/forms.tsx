import { Text } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '../../../shared/form/Form';
import { useZodForm } from '../../../shared/form/use-zod-form';
import { useLocale } from '../../../shared/i18n/i18n';
import { useTexts } from '../../../shared/i18n/texts';
import { useIdempotencyKey } from '../use-idempotency-key';
import { type Bill, simulatePayment, startVnpay } from './api';
import { PartInput, partField } from './PartInput';
import { checkoutTexts } from './texts';

interface Props {
  bill: Bill;
  hint: string;
  label: string;
  pay: (part: { amount: number; idempotency_key: string }) => Promise<unknown>;
}

/** For the methods that need nothing but an amount. */
export function PartForm({ bill, hint, label, pay }: Props) {
  const once = useIdempotencyKey();
  const form = useZodForm({
    schema: z.object({ amount: partField(bill) }),
    initialValues: { amount: '' },
    submit: ({ amount }) => once((idempotency_key) => pay({ amount, idempotency_key })),
  });
  return (
    <Form form={form} submitLabel={label} wide>
      <Text size="sm" c="dimmed">
        {hint}
      </Text>
      <PartInput bill={bill} form={form} />
    </Form>
  );
}

export function VnpayForm({ bill }: { bill: Bill }) {
  const t = useTexts(checkoutTexts);
  const locale = useLocale();
  return (
    <PartForm
      bill={bill}
      hint={t('vnpayHint')}
      label={t('toVnpay')}
      pay={async (part) => window.location.assign((await startVnpay(bill, part, locale)).url)}
    />
  );
}

export function SimulateForm({ bill }: { bill: Bill }) {
  const t = useTexts(checkoutTexts);
  return (
    <PartForm
      bill={bill}
      hint={t('simulateHint')}
      label={t('simulate')}
      pay={(part) => simulatePayment(bill, part)}
    />
  );
}
