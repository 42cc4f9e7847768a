import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { EmailInput } from '@/shared/form/inputs';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import {
  blankListing,
  ListingInputs,
  listingFields,
  ModulesInput,
} from '../../listing/ListingInputs';
import { createBusiness } from './api';
import { businessesTexts } from './texts';

const schema = z.object({
  owner_email: field.email,
  ...listingFields,
  modules: z.array(z.string()),
});

export function CreateBusinessForm() {
  const t = useTexts(businessesTexts);
  const form = useZodForm({
    schema,
    initialValues: { owner_email: '', ...blankListing, modules: [] },
    submit: createBusiness,
    onSuccess: (_result, { owner_email }) => finishDialog(t('invited', { email: owner_email })),
  });
  return (
    <Form form={form} submitLabel={t('create.submit')} onCancel={closeDialog}>
      <EmailInput
        label={t('ownerEmail')}
        description={t('ownerEmailHint')}
        autoComplete="off"
        data-autofocus
        {...form.getInputProps('owner_email')}
      />
      <ListingInputs form={form} />
      <ModulesInput form={form} />
    </Form>
  );
}
