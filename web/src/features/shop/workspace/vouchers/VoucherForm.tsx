import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { MoneyInput } from '@/shared/form/inputs';
import { storedRow } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { ScheduleInputs, scheduleFields, scheduleOf, scheduleTexts } from '../schedule';
import { mostMoney, typedMoney, typedNumber } from '../typed';
import { useShop } from '../use-shop';
import { createVoucher, type Voucher } from './api';
import { voucherTexts } from './texts';

const money = field.money(mostMoney);
const limit = field.optional(field.wholeNumber(1, 1_000_000));

const typedVoucher = (voucher?: Voucher) => ({
  kind: voucher?.amount_off ? 'fixed' : 'percent',
  code: voucher?.code ?? '',
  percent_off: typedNumber(voucher?.percent_off),
  max_discount: typedMoney(voucher?.max_discount),
  amount_off: typedMoney(voucher?.amount_off),
  min_subtotal: typedMoney(voucher?.min_subtotal ?? 0),
  max_uses: typedNumber(voucher?.max_uses),
  max_uses_per_customer: typedNumber(voucher?.max_uses_per_customer),
  ...scheduleOf(voucher),
});

/** The fields of the other kind are not on screen, and are stored as null. */
const schema = z.pipe(
  z.transform(
    ({
      kind,
      percent_off,
      max_discount,
      amount_off,
      ...rest
    }: ReturnType<typeof typedVoucher>) => ({
      ...rest,
      percent_off: kind === 'percent' ? percent_off : null,
      max_discount: kind === 'percent' ? max_discount : null,
      amount_off: kind === 'percent' ? null : amount_off,
    }),
  ),
  z.object({
    code: field.line(60),
    percent_off: z.nullable(field.wholePercent(1, 100)),
    max_discount: z.nullable(field.optional(money)),
    amount_off: z.nullable(money),
    min_subtotal: money,
    max_uses: limit,
    max_uses_per_customer: limit,
    ...scheduleFields,
  }),
);

const asTyped = (label: string) => ({ label, show: (typed: string) => typed || '—' });

export function VoucherForm({ voucher }: { voucher?: Voucher }) {
  const t = useTexts(voucherTexts);
  const { id } = useShop();
  const form = useRecordForm({
    schema,
    initialValues: typedVoucher(voucher),
    stored: voucher && storedRow('shop_vouchers', voucher.id, typedVoucher),
    add: (terms) => createVoucher(id, terms),
    together: [
      ['kind', 'percent_off', 'max_discount', 'amount_off'],
      ['starts_on', 'ends_on'],
    ],
    // Those of the other kind have no input to take a label from.
    views: {
      percent_off: asTyped(t('percentOff')),
      max_discount: asTyped(t('cap')),
      amount_off: asTyped(t('amountOff')),
    },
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
          {...form.getInputProps('kind')}
        />
        {form.values.kind === 'percent' ? (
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
