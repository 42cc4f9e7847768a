import { Switch, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { ChoiceInput } from '@/shared/form/ChoiceInput';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { notifyDone } from '@/shared/ui/notify';
import { bankOptions, demoBin } from '../banks';
import { checkoutTexts } from '../checkout/texts';
import type { Payee } from '../payee';
import { type Settings, saveMethods } from './api';
import { settingsTexts } from './texts';

const accountNumber = field.parsed(
  (typed) => typed.replace(/[\s.-]/g, ''),
  z.string().check(z.regex(/^[0-9A-Za-z]{4,19}$/, { error: () => settingsTexts.t('badAccount') })),
);

const schema = z.discriminatedUnion('takes_transfers', [
  z.object({ takes_transfers: z.literal(false), accepts_cash: z.boolean() }),
  z.object({
    takes_transfers: z.literal(true),
    accepts_cash: z.boolean(),
    bank_bin: field.choice,
    bank_account: accountNumber,
    bank_account_name: field.line(60),
  }),
]);

export function MethodsForm({ payee, settings }: { payee: Payee; settings: Settings }) {
  const t = useTexts(settingsTexts);
  const word = useTexts(checkoutTexts);
  const bin = settings?.bank_bin ?? null;
  const initialValues = {
    accepts_cash: settings?.accepts_cash ?? true,
    takes_transfers: bin !== null,
    bank_bin: bin,
    bank_account: settings?.bank_account ?? '',
    bank_account_name: settings?.bank_account_name ?? '',
  };
  const form = useZodForm({
    schema,
    initialValues,
    submit: ({ takes_transfers: _, ...methods }) => saveMethods(payee, methods),
    onSuccess: () => notifyDone(commonTexts.t('saved')),
  });
  const hasDemoBank = import.meta.env.VITE_DEMO || bin === demoBin;
  const banks = [
    ...(hasDemoBank ? [{ value: demoBin, label: word('demoBank') }] : []),
    ...bankOptions,
  ];

  return (
    <Form form={form}>
      <Switch label={t('cash')} {...form.getInputProps('accepts_cash', { type: 'checkbox' })} />
      <Switch
        label={t('transfer')}
        description={t('transferHint')}
        {...form.getInputProps('takes_transfers', { type: 'checkbox' })}
      />
      {form.values.takes_transfers && (
        <>
          <ChoiceInput label={word('bank')} data={banks} {...form.getInputProps('bank_bin')} />
          <TextInput
            label={word('account')}
            autoComplete="off"
            {...form.getInputProps('bank_account')}
          />
          <TextInput
            label={word('holder')}
            autoComplete="off"
            {...form.getInputProps('bank_account_name')}
          />
        </>
      )}
    </Form>
  );
}
