import { TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import { SecretInput } from '@/shared/form/SecretInput';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import type { Payee } from '../payee';
import { connectVnpay } from './api';
import { settingsTexts } from './texts';

const pasted = (shape: RegExp, complaint: 'badCode' | 'badSecret') =>
  z.string().check(z.trim(), z.regex(shape, { error: () => settingsTexts.t(complaint) }));

const schema = z.object({
  tmn_code: pasted(/^[0-9A-Za-z]{8}$/, 'badCode'),
  secret: pasted(/^[!-~]{16,200}$/, 'badSecret'),
});

export function TerminalForm({ payee, code }: { payee: Payee; code: string }) {
  const t = useTexts(settingsTexts);
  const form = useZodForm({
    schema,
    initialValues: { tmn_code: code, secret: '' },
    submit: (terminal) => connectVnpay(payee, terminal),
    onSuccess: () => finishDialog(t('connected')),
  });
  return (
    <Form form={form} onCancel={closeDialog}>
      <TextInput
        label={t('code')}
        autoComplete="off"
        data-autofocus
        {...form.getInputProps('tmn_code')}
      />
      <SecretInput
        label={t('secret')}
        description={t('secretHint')}
        autoComplete="new-password"
        {...form.getInputProps('secret')}
      />
    </Form>
  );
}
