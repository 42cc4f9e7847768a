import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { EmailInput } from '@/shared/form/inputs';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { inviteOwner } from './api';
import { businessesTexts } from './texts';

const schema = z.object({ email: field.email });

export function InviteOwnerForm({ businessId }: { businessId: string }) {
  const t = useTexts(businessesTexts);
  const form = useZodForm({
    schema,
    initialValues: { email: '' },
    submit: ({ email }) => inviteOwner(businessId, email),
    onSuccess: (_id, { email }) => finishDialog(t('invited', { email })),
  });
  return (
    <Form form={form} submitLabel={t('inviteOwner')} onCancel={closeDialog}>
      <EmailInput
        label={t('ownerEmail')}
        description={t('ownerEmailHint')}
        autoComplete="off"
        data-autofocus
        {...form.getInputProps('email')}
      />
    </Form>
  );
}
