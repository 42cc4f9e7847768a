import { Radio, Stack, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { useCategories } from '@/shared/catalogue/catalogue';
import { ChoiceInput } from '@/shared/form/ChoiceInput';
import { Form } from '@/shared/form/Form';
import { useZodForm } from '@/shared/form/use-zod-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { listingFields } from '../../listing/ListingInputs';
import { businessStatuses } from '../../listing/StatusBadge';
import { listingTexts } from '../../listing/texts';
import { type Business, moderateBusiness } from './api';
import { businessesTexts } from './texts';

const schema = z.object({
  name: listingFields.name,
  category: listingFields.category,
  status: z.enum(businessStatuses),
});

export function ModerateForm({ business }: { business: Business }) {
  const t = useTexts(businessesTexts);
  const listing = useTexts(listingTexts);
  const categories = useCategories();
  const form = useZodForm({
    schema,
    initialValues: { name: business.name, category: business.category, status: business.status },
    // Only what changed, so that a rename cannot undo a colleague's suspension.
    submit: ({ name, category, status }) =>
      moderateBusiness(business.id, {
        name: name === business.name ? undefined : name,
        category: category === business.category ? undefined : category,
        status: status === business.status ? undefined : status,
      }),
    onSuccess: () => finishDialog(commonTexts.t('saved')),
  });
  return (
    <Form form={form} onCancel={closeDialog}>
      <TextInput label={listing('name')} data-autofocus {...form.getInputProps('name')} />
      <ChoiceInput
        label={listing('category')}
        data={categories.options}
        {...form.getInputProps('category')}
      />
      <Radio.Group label={commonTexts.t('status')} {...form.getInputProps('status')}>
        <Stack gap="sm" mt={6}>
          {businessStatuses.map((status) => (
            <Radio
              key={status}
              value={status}
              label={listing(status)}
              description={t(`${status}.effect`)}
            />
          ))}
        </Stack>
      </Radio.Group>
    </Form>
  );
}
