import { TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { useUser } from '@/shared/session/session';
import { Section } from '@/shared/ui/Section';
import { joinTable, type ScannedTable } from './api';
import { codeInput, digits } from './code';
import { GuestSignIn } from './GuestSignIn';
import { tableTexts } from './texts';

function OpenForm({ qrCode }: { qrCode: string }) {
  const t = useTexts(tableTexts);
  const form = useZodForm({
    schema: z.object({}),
    initialValues: {},
    submit: () => joinTable(qrCode),
  });
  return <Form form={form} submitLabel={t('open')} wide />;
}

function CodeForm({ qrCode }: { qrCode: string }) {
  const t = useTexts(tableTexts);
  const form = useZodForm({
    schema: z.object({ join_code: digits(/^\d{6}$/, () => t('sixDigits')) }),
    initialValues: { join_code: '' },
    unsaved: 'drop',
    submit: ({ join_code }) => joinTable(qrCode, join_code),
  });
  return (
    <Form form={form} submitLabel={t('join')} wide>
      <TextInput
        label={t('joinCode')}
        autoComplete="off"
        {...codeInput}
        {...form.getInputProps('join_code')}
      />
    </Form>
  );
}

/** The next step on the way to ordering: sign in, then open the table or give its code. */
export function JoinCard({ qrCode, state }: { qrCode: string; state: ScannedTable['state'] }) {
  const t = useTexts(tableTexts);
  const step = useUser() ? state : 'visitor';
  return (
    <Section title={t(`${step}.title`)} description={t(`${step}.hint`)} maw={460} mb="xl">
      {step === 'visitor' && <GuestSignIn />}
      {step === 'free' && <OpenForm qrCode={qrCode} />}
      {step === 'seated' && <CodeForm qrCode={qrCode} />}
    </Section>
  );
}
