import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { useState } from 'react';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { MoneyInput } from '@/shared/form/inputs';
import { useZodForm } from '@/shared/form/use-zod-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { ScheduleInputs, scheduleFields, scheduleOf, scheduleTexts } from '../schedule';
import { mostMoney, typedMoney, typedNumber } from '../typed';
import { useShop } from '../use-shop';
import { saveVoucher, type Voucher } from './api';
import { voucherTexts } from './texts';

const money = field.money(mostMoney);
const limit = field.optional(field.wholeNumber(1, 1_000_000));
const unused = z.pipe(
  z.string(),
  z.transform(() => null),
);

const schemaFor = (isPercent: boolean) =>
  z.object({
    code: field.line(60),
    percent_off: isPercent ? field.wholeNumber(1, 100) : unused,
    max_discount: isPercent ? field.optional(money) : unused,
    amount_off: isPercent ? unused : money,
    min_subtotal: money,
    max_uses: limit,
    max_uses_per_customer: limit,
    ...scheduleFields,
  });

export function VoucherForm({ voucher }: { voucher?: Voucher }) {
  const t = useTexts(voucherTexts);
  const { id } = useShop();
  const [kind, setKind] = useState(voucher?.amount_off ? 'fixed' : 'percent');
  const form = useZodForm({
    schema: schemaFor(kind === 'percent'),
    initialValues: {
      code: voucher?.code ?? '',
      percent_off: typedNumber(voucher?.percent_off),
      max_discount: typedMoney(voucher?.max_discount),
      amount_off: typedMoney(voucher?.amount_off),
      min_subtotal: typedMoney(voucher?.min_subtotal ?? 0),
      max_uses: typedNumber(voucher?.max_uses),
      max_uses_per_customer: typedNumber(voucher?.max_uses_per_customer),
      ...scheduleOf(voucher),
    },
    submit: (terms) => saveVoucher(id, terms, voucher?.id),
    onSuccess: () => finishDialog(commonTexts.t('saved')),
  });
  const open = { inputMode: 'numeric', placeholder: scheduleTexts.t('always') } as const;

  return (
    <Form form={form} submitLabel={voucher ? undefined : t('add')} onCancel={closeDialog}>
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <TextInput
          label={t('code')}
          description={t('codeHint')}
          data-autofocus
          {...form.getInputProps('code')}
        />
        <NativeSelect
          label={t('kind')}
          data={(['percent', 'fixed'] as const).map((value) => ({ value, label: t(value) }))}
          value={kind}
          onChange={(event) => setKind(event.currentTarget.value)}
        />
        {kind === 'percent' ? (
          <>
            <TextInput
              label={t('percentOff')}
              inputMode="numeric"
              rightSection="%"
              {...form.getInputProps('percent_off')}
            />
            <MoneyInput label={t('cap')} {...open} {...form.getInputProps('max_discount')} />
          </>
        ) : (
          <MoneyInput label={t('amountOff')} {...form.getInputProps('amount_off')} />
        )}
      </SimpleGrid>
      <SimpleGrid cols={{ base: 1, xs: 3 }}>
        <MoneyInput label={t('minimum')} {...form.getInputProps('min_subtotal')} />
        <TextInput label={t('maxUses')} {...open} {...form.getInputProps('max_uses')} />
        <TextInput
          label={t('perCustomer')}
          {...open}
          {...form.getInputProps('max_uses_per_customer')}
        />
      </SimpleGrid>
      <ScheduleInputs form={form} />
    </Form>
  );
}
