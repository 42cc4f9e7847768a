import { z } from 'zod/mini';
import { Form } from '../../../shared/form/Form';
import { SecretInput } from '../../../shared/form/SecretInput';
import { useZodForm } from '../../../shared/form/use-zod-form';
import { useTexts } from '../../../shared/i18n/texts';
import { notifyDone } from '../../../shared/ui/notify';
import { setPassword } from './api';
import { minPasswordLength, newPassword } from './password';
import { authTexts } from './texts';

const schema = z.object({ password: newPassword, repeated: z.string() }).check(
  z.refine(({ password, repeated }) => password === repeated, {
    path: ['repeated'],
    error: () => authTexts.t('new.mismatch'),
  }),
);

export function NewPasswordForm({ wide, onSaved }: { wide?: boolean; onSaved?: () => void }) {
  const t = useTexts(authTexts);
  const form = useZodForm({
    schema,
    initialValues: { password: '', repeated: '' },
    submit: ({ password }) => setPassword(password),
    onSuccess() {
      form.reset();
      notifyDone(t('new.saved'));
      onSaved?.();
    },
  });
  return (
    <Form form={form} submitLabel={t('new.save')} wide={wide}>
      <SecretInput
        label={t('new.label')}
        description={t('new.hint', { min: minPasswordLength })}
        autoComplete="new-password"
        {...form.getInputProps('password')}
      />
      <SecretInput
        label={t('new.repeat')}
        autoComplete="new-password"
        {...form.getInputProps('repeated')}
      />
    </Form>
  );
}
