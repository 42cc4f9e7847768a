import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { EmailInput } from '@/shared/form/inputs';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { type CodePurpose, sendCode } from './api';
import { authTexts } from './texts';
import { useSuggestedEmail } from './use-suggested-email';

const schema = z.object({ email: field.email });

interface Props {
  purpose: CodePurpose;
  next: string;
  onSent: (email: string) => void;
}

export function RequestCodeForm({ purpose, next, onSent }: Props) {
  const t = useTexts(authTexts);
  const form = useZodForm({
    unsaved: 'drop',
    schema,
    initialValues: { email: useSuggestedEmail() },
    submit: ({ email }) => sendCode(purpose, email, next),
    onSuccess: (_result, { email }) => onSent(email),
  });
  return (
    <Form form={form} submitLabel={t('code.send')} wide>
      <EmailInput autoFocus {...form.getInputProps('email')} />
    </Form>
  );
}
