import { SegmentedControl, Textarea } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { approveRegistration, type Registration, rejectRegistration } from './api';
import { registrationTexts } from './texts';

const note = field.paragraph(1000);

const schema = z.discriminatedUnion('decision', [
  z.object({ decision: z.literal('approve'), note: field.optional(note) }),
  z.object({ decision: z.literal('reject'), note }),
]);

export function DecisionForm({ registration: { id, name } }: { registration: Registration }) {
  const t = useTexts(registrationTexts);
  const form = useZodForm({
    schema,
    initialValues: { decision: 'approve', note: '' },
    submit: (values) =>
      values.decision === 'approve'
        ? approveRegistration(id, values.note)
        : rejectRegistration(id, values.note),
    onSuccess: (_result, { decision }) => finishDialog(t(`${decision}.done`, { name })),
  });
  const { decision } = form.values;
  return (
    <Form
      form={form}
      submitLabel={t(`${decision}.submit`)}
      destructive={decision === 'reject'}
      onCancel={closeDialog}
    >
      <SegmentedControl
        aria-label={t('decision')}
        data={[
          { value: 'approve', label: t('approve') },
          { value: 'reject', label: t('reject') },
        ]}
        {...form.getInputProps('decision')}
      />
      <Textarea
        label={t(`${decision}.note`)}
        description={t('noteHint')}
        rows={2}
        {...form.getInputProps('note')}
      />
    </Form>
  );
}
