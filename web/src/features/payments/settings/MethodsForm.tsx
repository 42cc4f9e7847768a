import { Switch, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { z } from 'zod/mini';
import { ChoiceInput } from '@/shared/form/ChoiceInput';
import { Form, type NextStep } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useRecordForm } from '@/shared/form/use-record-form';
import { fold } from '@/shared/format/text';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { notifyDone } from '@/shared/ui/notify';
import { bankOptions, demoBin } from '../banks';
import { checkoutTexts } from '../checkout/texts';
import type { Payee } from '../payee';
import { readSettings, type Settings, saveMethods } from './api';
import { settingsTexts } from './texts';

const accountNumber = field.parsed(
  (typed) => typed.replace(/[\s.-]/g, ''),
  z.string().check(z.regex(/^[0-9A-Za-z]{4,19}$/, { error: () => settingsTexts.t('badAccount') })),
);

const asBanksShow = (name: string) => fold(name).toUpperCase();

const unused = z.transform((_typed: string | null) => undefined);

const schema = z.discriminatedUnion('takes_transfers', [
  z.object({
    takes_transfers: z.literal(false),
    accepts_cash: z.boolean(),
    bank_bin: unused,
    bank_account: unused,
    bank_account_name: unused,
  }),
  z.object({
    takes_transfers: z.literal(true),
    accepts_cash: z.boolean(),
    bank_bin: field.choice,
    bank_account: accountNumber,
    bank_account_name: field.parsed(asBanksShow, field.line(60)),
  }),
]);

const typedMethods = (settings: Settings) => ({
  accepts_cash: settings?.accepts_cash ?? true,
  takes_transfers: Boolean(settings?.bank_bin),
  bank_bin: settings?.bank_bin ?? null,
  bank_account: settings?.bank_account ?? '',
  bank_account_name: settings?.bank_account_name ?? '',
});

interface Props {
  payee: Payee;
  settings: Settings;
  next?: NextStep;
  /** What stands between the fields and the button. */
  children?: ReactNode;
}

export function MethodsForm({ payee, settings, next, children }: Props) {
  const t = useTexts(settingsTexts);
  const word = useTexts(checkoutTexts);
  const form = useRecordForm({
    schema,
    initialValues: typedMethods(settings),
    together: [['takes_transfers', 'bank_bin', 'bank_account', 'bank_account_name']],
    stored: async () => ({
      typed: typedMethods(await readSettings(payee)),
      save: ({ values: { takes_transfers: _, ...methods } }) => saveMethods(payee, methods),
    }),
    onSuccess() {
      notifyDone(commonTexts.t('saved'));
      next?.go();
    },
  });
  const hasDemoBank = import.meta.env.VITE_DEMO || settings?.bank_bin === demoBin;
  const banks = [
    ...(hasDemoBank ? [{ value: demoBin, label: word('demoBank') }] : []),
    ...bankOptions,
  ];

  return (
    <Form form={form} submitLabel={next?.label}>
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
      {children}
    </Form>
  );
}
