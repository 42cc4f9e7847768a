import { Textarea } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { rejectOrder } from './api';
import { orderTexts } from './texts';

export function RejectForm({ orderId }: { orderId: string }) {
  const t = useTexts(orderTexts);
  const form = useZodForm({
    schema: z.object({ note: field.paragraph(1000) }),
    initialValues: { note: '' },
    submit: ({ note }) => rejectOrder(orderId, note),
    onSuccess: () => finishDialog(t('rejected')),
  });
  return (
    <Form form={form} submitLabel={t('reject')} destructive onCancel={closeDialog}>
      <Textarea
        label={t('reason')}
        description={t('reasonHint')}
        rows={3}
        data-autofocus
        {...form.getInputProps('note')}
      />
    </Form>
  );
}
