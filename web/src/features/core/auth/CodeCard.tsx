import { Anchor, Group, Text, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { ErrorAlert } from '@/shared/ui/ErrorAlert';
import { useWrite } from '@/shared/ui/use-write';
import { AuthCard } from './AuthCard';
import { type CodePurpose, sendCode, verifyCode } from './api';
import { authTexts } from './texts';

const schema = z.object({
  // A project chooses the length of its codes, from 6 to 10 digits.
  code: z.string().check(
    z.overwrite((typed) => typed.replace(/\s/g, '')),
    z.regex(/^\d{6,10}$/, { error: () => authTexts.t('code.malformed') }),
  ),
});

interface Props {
  purpose: CodePurpose;
  email: string;
  next: string;
  onBack: () => void;
}

/** Takes a mailed code. The right one signs the person in, and the page around moves on. */
export function CodeCard({ purpose, email, next, onBack }: Props) {
  const t = useTexts(authTexts);
  const resend = useWrite({ mutationFn: () => sendCode(purpose, email, next) });
  const form = useZodForm({
    unsaved: 'drop',
    schema,
    initialValues: { code: '' },
    submit: ({ code }) => verifyCode(purpose, email, code),
  });
  return (
    <AuthCard
      title={t('code.title')}
      lead={t(purpose === 'signup' ? 'code.signup' : 'code.existing', { email })}
    >
      <Form form={form} submitLabel={t('code.confirm')} wide>
        <TextInput
          label={t('code.label')}
          size="md"
          inputMode="numeric"
          autoComplete="one-time-code"
          autoFocus
          styles={{ input: { fontSize: 22, letterSpacing: '0.35em', textAlign: 'center' } }}
          {...form.getInputProps('code')}
        />
      </Form>
      <ErrorAlert error={resend.error} />
      {resend.isSuccess && (
        <Text role="status" size="sm" ta="center">
          {t('code.resent')}
        </Text>
      )}
      <Group justify="space-between">
        <Anchor component="button" size="sm" fw={600} onClick={onBack}>
          {t('code.back')}
        </Anchor>
        <Anchor
          component="button"
          size="sm"
          fw={600}
          disabled={resend.isPending}
          onClick={() => resend.mutate()}
        >
          {t('code.resend')}
        </Anchor>
      </Group>
    </AuthCard>
  );
}
