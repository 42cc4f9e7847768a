import { z } from 'zod/mini';
import { toAppError } from '@/shared/errors/to-app-error';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { EmailInput } from '@/shared/form/inputs';
import { SecretInput } from '@/shared/form/SecretInput';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { AuthLink } from './AuthCard';
import { sendCode, signInWithPassword } from './api';
import type { Chosen } from './FinishSignUp';
import { givenPassword } from './password';
import { authTexts } from './texts';
import { useNext } from './use-next';
import { useSuggestedEmail } from './use-suggested-email';

const schema = z.object({ email: field.email, password: givenPassword });

export function PasswordSignInForm({ onUnconfirmed }: { onUnconfirmed: (chosen: Chosen) => void }) {
  const t = useTexts(authTexts);
  const next = useNext();
  const form = useZodForm({
    unsaved: 'drop',
    schema,
    initialValues: { email: useSuggestedEmail(), password: '' },
    async submit(credentials) {
      try {
        await signInWithPassword(credentials);
      } catch (error) {
        if (toAppError(error).key !== 'email_not_confirmed') throw error;
        await sendCode('signup', credentials.email, next);
        onUnconfirmed(credentials);
      }
    },
  });
  return (
    <Form form={form} submitLabel={t('signIn.title')} wide>
      <EmailInput autoComplete="username" {...form.getInputProps('email')} />
      <SecretInput
        label={t('password')}
        autoComplete="current-password"
        {...form.getInputProps('password')}
      />
      <AuthLink to="/forgot-password" label={t('signIn.forgot')} />
    </Form>
  );
}
