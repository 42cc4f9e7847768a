import { Textarea } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { answerTicket } from './api';
import { ticketTexts } from './texts';

const schema = z.object({ body: field.paragraph(5000) });

export function AnswerForm({ ticketId, reopens }: { ticketId: string; reopens: boolean }) {
  const t = useTexts(ticketTexts);
  const form = useZodForm({
    schema,
    initialValues: { body: '' },
    submit: ({ body }) => answerTicket(ticketId, body),
    onSuccess(): void {
      form.reset();
    },
  });
  return (
    <Form form={form} submitLabel={t('send')}>
      <Textarea
        label={t('message')}
        description={reopens && t('reopens')}
        autosize
        minRows={3}
        {...form.getInputProps('body')}
      />
    </Form>
  );
}
