import { Group, Radio } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { amountField } from '@/features/payments/amount-field';
import { methodNames } from '@/features/payments/names';
import { usePermissions } from '@/shared/access/use-permissions';
import { Form } from '@/shared/form/Form';
import { MoneyInput } from '@/shared/form/inputs';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatAmount, formatMoney } from '@/shared/format/money';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { collectDebt, type Debt, tillTendersQuery } from './api';
import { debtTexts } from './texts';

/** A way to pay is a method, or else the id of a named tender. */
const argumentsOf = (way: string) =>
  way === 'cash' || way === 'transfer'
    ? ({ method: way } as const)
    : ({ method: 'other', tender_id: way } as const);

export function CollectForm({ customerId, debt }: { customerId: string; debt: Debt }) {
  const t = useTexts(debtTexts);
  const locale = useLocale();
  const { hasDuty } = usePermissions();
  const { business_id, module, due } = debt;
  const { data: tenders = [] } = useQuery({
    ...tillTendersQuery(business_id, module),
    enabled: hasDuty('sales_sell', module),
  });
  const methods = (['cash', 'transfer'] as const).filter((method) =>
    hasDuty(method === 'cash' ? 'payments_collect' : 'payments_capture', module),
  );
  const ways = [...methods.map((id) => ({ id, name: methodNames[id][locale] })), ...tenders];

  const form = useZodForm({
    schema: z.object({ way: z.string(), amount: amountField(due) }),
    initialValues: { way: methods[0] ?? 'cash', amount: formatAmount(due) },
    submit: ({ way, amount }) =>
      collectDebt({ customer_id: customerId, ...argumentsOf(way), amount, seen_due: due }),
    onSuccess: (_, { amount }) => finishDialog(t('collected', { amount: formatMoney(amount) })),
  });
  return (
    <Form form={form} submitLabel={t('collect')} onCancel={closeDialog}>
      <MoneyInput
        label={t('amount')}
        description={t('amountHint', { amount: formatMoney(due) })}
        data-autofocus
        {...form.getInputProps('amount')}
      />
      <Radio.Group label={t('way')} {...form.getInputProps('way')}>
        <Group my="xs">
          {ways.map(({ id, name }) => (
            <Radio key={id} value={id} label={name} />
          ))}
        </Group>
      </Radio.Group>
    </Form>
  );
}
