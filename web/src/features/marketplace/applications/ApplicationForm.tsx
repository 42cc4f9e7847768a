import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { useSignedInUser } from '@/shared/session/session';
import { notifyDone } from '@/shared/ui/notify';
import { blankListing, ListingInputs, listingFields, ModulesInput } from '../listing/ListingInputs';
import { apply } from './api';
import { applicationTexts } from './texts';

const schema = z.object({ ...listingFields, email: field.email, modules: z.array(z.string()) });

export function ApplicationForm({ onClose }: { onClose?: () => void }) {
  const t = useTexts(applicationTexts);
  const { email = '' } = useSignedInUser();
  const form = useZodForm({
    schema,
    initialValues: { ...blankListing, email, modules: [] },
    submit: apply,
    onSuccess() {
      notifyDone(t('sent'));
      onClose?.();
    },
  });
  return (
    <Form form={form} submitLabel={t('submit')} onCancel={onClose}>
      <ListingInputs form={form} />
      <ModulesInput form={form} />
    </Form>
  );
}
