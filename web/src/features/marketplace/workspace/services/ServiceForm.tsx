import { NativeSelect, SimpleGrid, Switch, Textarea, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { z } from 'zod';
import { useWorkspace } from '../../../../shared/access/use-permissions';
import { Form } from '../../../../shared/form/Form';
import * as field from '../../../../shared/form/fields';
import { MoneyInput } from '../../../../shared/form/inputs';
import { useZodForm } from '../../../../shared/form/use-zod-form';
import { formatAmount } from '../../../../shared/format/money';
import { commonTexts } from '../../../../shared/i18n/common';
import { useTexts } from '../../../../shared/i18n/texts';
import { closeDialog, finishDialog } from '../../../../shared/ui/dialogs';
import { serviceCategoriesQuery } from '../categories/api';
import { createService, type Service, updateService } from './api';
import { serviceTexts } from './texts';

const schema = z.object({
  name: field.line(120),
  price: field.money(10_000_000_000),
  duration_minutes: field.optional(field.wholeNumber(5, 1440)),
  description: field.optional(field.paragraph(1000)),
  category_id: field.optional(z.string()),
  is_published: z.boolean(),
});

/** Edits the service given, or else adds one. */
export function ServiceForm({ service }: { service?: Service }) {
  const t = useTexts(serviceTexts);
  const { id: business_id } = useWorkspace();
  const { data: categories = [] } = useQuery(serviceCategoriesQuery(business_id));
  const form = useZodForm({
    schema,
    initialValues: {
      category_id: service?.category_id ?? '',
      name: service?.name ?? '',
      price: service ? formatAmount(service.price) : '',
      duration_minutes: String(service?.duration_minutes ?? ''),
      description: service?.description ?? '',
      is_published: service?.is_published ?? true,
    },
    async submit(values) {
      await (service
        ? updateService(service.id, values)
        : createService({ business_id, ...values }));
    },
    onSuccess: () => finishDialog(service ? commonTexts.t('saved') : t('added')),
  });
  return (
    <Form form={form} submitLabel={service ? undefined : t('add')} onCancel={closeDialog}>
      <TextInput label={t('name')} data-autofocus {...form.getInputProps('name')} />
      {categories.length > 0 && (
        <NativeSelect
          label={t('category')}
          data={[
            { value: '', label: t('noCategory') },
            ...categories.map(({ id, name }) => ({ value: id, label: name })),
          ]}
          {...form.getInputProps('category_id')}
        />
      )}
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <MoneyInput label={t('price')} {...form.getInputProps('price')} />
        <TextInput
          label={t('minutes')}
          inputMode="numeric"
          {...form.getInputProps('duration_minutes')}
        />
      </SimpleGrid>
      <Textarea
        label={t('description')}
        autosize
        minRows={2}
        {...form.getInputProps('description')}
      />
      <Switch
        label={t('isPublished')}
        {...form.getInputProps('is_published', { type: 'checkbox' })}
      />
    </Form>
  );
}
