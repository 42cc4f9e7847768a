import { Anchor, Stack, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useLocation } from 'react-router';
import { z } from 'zod/mini';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { EmailInput } from '@/shared/form/inputs';
import { useZodForm } from '@/shared/form/use-zod-form';
import { currentLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { withNext } from '@/shared/routing/next';
import { verifyCode } from '../../core/auth/api';
import { authTexts } from '../../core/auth/texts';
import { codeInput, digits } from './code';
import { tableTexts } from './texts';

function AskForCode({ onSent }: { onSent: (email: string) => void }) {
  const t = useTexts(authTexts);
  const { pathname, search } = useLocation();
  const emailRedirectTo = window.location.origin + withNext('/auth/callback', pathname + search);
  const form = useZodForm({
    schema: z.object({ email: field.email }),
    initialValues: { email: '' },
    submit: ({ email }) =>
      unwrap(
        supabase.auth.signInWithOtp({
          email,
          options: { shouldCreateUser: true, emailRedirectTo, data: { locale: currentLocale() } },
        }),
      ),
    onSuccess: (_answer, { email }) => onSent(email),
  });
  return (
    <Form form={form} submitLabel={t('code.send')} wide>
      <EmailInput description={tableTexts.t('noPassword')} {...form.getInputProps('email')} />
    </Form>
  );
}

function EnterCode({ email }: { email: string }) {
  const t = useTexts(authTexts);
  const form = useZodForm({
    schema: z.object({ code: digits(/^\d{6,10}$/, () => t('code.malformed')) }),
    initialValues: { code: '' },
    unsaved: 'drop',
    submit: ({ code }) => verifyCode('email', email, code),
  });
  return (
    <Form form={form} submitLabel={t('code.confirm')} wide>
      <Text size="sm">{tableTexts.t('codeSent', { email })}</Text>
      <TextInput
        label={t('code.label')}
        autoComplete="one-time-code"
        autoFocus
        {...codeInput}
        {...form.getInputProps('code')}
      />
    </Form>
  );
}

/** Unlike the sign-in page, this makes an account for a new address: a guest has no time to sign up. */
export function GuestSignIn() {
  const t = useTexts(tableTexts);
  const [email, setEmail] = useState<string>();
  if (!email) return <AskForCode onSent={setEmail} />;
  return (
    <Stack gap="sm">
      <EnterCode email={email} />
      <Anchor component="button" size="sm" onClick={() => setEmail(undefined)}>
        {t('startOver')}
      </Anchor>
    </Stack>
  );
}
