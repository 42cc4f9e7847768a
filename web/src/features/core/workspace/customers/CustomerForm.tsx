import { SimpleGrid, TagsInput, Textarea, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { useWorkspace } from '@/shared/access/use-permissions';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { EmailInput, PhoneInput } from '@/shared/form/inputs';
import { useRecordForm } from '@/shared/form/use-record-form';
import { formatPhone } from '@/shared/format/phone';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { addCustomer, type Customer, editCustomer, readCustomer } from './api';
import { customerTexts } from './texts';

const schema = z.object({
  name: field.line(120),
  phone: field.optional(field.phone),
  email: field.optional(field.email),
  notes: field.optional(field.paragraph(2000)),
  tags: z.array(z.string()).check(
    z.refine((tags) => tags.length <= 20 && tags.every((tag) => tag.length <= 40), {
      error: () => customerTexts.t('tagLimits'),
    }),
  ),
});

const typedCustomer = (customer?: Customer) => ({
  name: customer?.name ?? '',
  phone: formatPhone(customer?.phone ?? ''),
  email: customer?.email ?? '',
  notes: customer?.notes ?? '',
  tags: customer?.tags ?? [],
});

export function CustomerForm({ module, customer }: { module: string; customer?: Customer }) {
  const t = useTexts(customerTexts);
  const { id } = useWorkspace();
  const form = useRecordForm({
    schema,
    initialValues: typedCustomer(customer),
    stored:
      customer &&
      (async () => {
        const card = await readCustomer(customer.id);
        return {
          typed: typedCustomer(card),
          save: ({ values }) => editCustomer(id, module, card, values),
        };
      }),
    add: (values) => addCustomer(id, module, values),
    onSuccess: () => finishDialog(customer ? commonTexts.t('saved') : t('added')),
  });
  return (
    <Form form={form} submitLabel={customer ? undefined : t('add')} onCancel={closeDialog}>
      <TextInput label={t('name')} data-autofocus {...form.getInputProps('name')} />
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <PhoneInput autoComplete="off" {...form.getInputProps('phone')} />
        <EmailInput autoComplete="off" {...form.getInputProps('email')} />
      </SimpleGrid>
      <TagsInput label={t('tags')} description={t('tagsHint')} {...form.getInputProps('tags')} />
      <Textarea
        label={t('notes')}
        description={t('notesHint')}
        autosize
        minRows={3}
        {...form.getInputProps('notes')}
      />
    </Form>
  );
}
