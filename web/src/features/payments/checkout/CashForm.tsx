import { Button, Group } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { MoneyInput } from '@/shared/form/inputs';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatAmount, parseMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { amountField } from '../amount-field';
import { type Bill, collectCash } from './api';
import { changeOf, likelyTenders } from './cash';
import { MoneyLine } from './Line';
import { PartInput, partField } from './PartInput';
import { tellIfOvertaken } from './tell-if-overtaken';
import { checkoutTexts } from './texts';

export function CashForm({ bill }: { bill: Bill }) {
  const t = useTexts(checkoutTexts);
  const form = useZodForm({
    schema: z.object({ amount: partField(bill), tendered: field.optional(amountField()) }),
    initialValues: { amount: '', tendered: '' },
    submit: ({ amount, tendered }) =>
      collectCash(bill, amount, tendered ?? amount).catch(tellIfOvertaken),
  });
  const amount = parseMoney(form.values.amount) ?? bill.due;
  const tendered = parseMoney(form.values.tendered);

  return (
    <Form form={form} submitLabel={t('takeCash')} wide>
      <PartInput bill={bill} form={form} />
      <MoneyInput
        size="md"
        label={t('tendered')}
        placeholder={formatAmount(amount)}
        {...form.getInputProps('tendered')}
      />
      <Group gap={4}>
        {likelyTenders(amount).map((tender) => (
          <Button
            key={tender}
            px={6}
            flex="1 0 auto"
            fz={13}
            fw={500}
            variant={tender === tendered ? 'light' : 'default'}
            onClick={() => form.setFieldValue('tendered', formatAmount(tender))}
          >
            {formatAmount(tender)}
          </Button>
        ))}
      </Group>
      <div aria-live="polite">
        <MoneyLine label={t('change')} amount={changeOf({ amount, tendered })} />
      </div>
    </Form>
  );
}
