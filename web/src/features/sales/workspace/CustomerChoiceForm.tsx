import { Divider, SimpleGrid, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { z } from 'zod/mini';
import { addCustomer, type Customer } from '@/features/core/workspace/customers/api';
import { CustomerPicker } from '@/features/core/workspace/customers/CustomerPicker';
import { usePermissions, useWorkspace } from '@/shared/access/use-permissions';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { PhoneInput } from '@/shared/form/inputs';
import { formTexts } from '@/shared/form/texts';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog } from '@/shared/ui/dialogs';
import { tillTexts } from './till/texts';

interface Props {
  module: string;
  submitLabel: string;
  onChoose: (customerId: string) => Promise<unknown>;
  children?: ReactNode;
}

/** Picks a customer, or adds one from a name and a phone. */
export function CustomerChoiceForm({ module, submitLabel, onChoose, children }: Props) {
  const t = useTexts(tillTexts);
  const { id: businessId } = useWorkspace();
  const mayAdd = usePermissions().hasDuty('customers_create', module);
  const [picked, setPicked] = useState<Customer>();
  const form = useZodForm({
    schema: z
      .object({
        customer_id: z.string(),
        name: field.optional(field.line(120)),
        phone: field.optional(field.phone),
      })
      .check(
        z.refine(({ customer_id, name }) => Boolean(customer_id || name), {
          path: ['customer_id'],
          error: () => formTexts.t('choose'),
        }),
      ),
    initialValues: { customer_id: '', name: '', phone: '' },
    async submit({ customer_id, name, phone }) {
      if (customer_id) return onChoose(customer_id);
      const card = { name: name ?? '', phone, email: null, notes: null, tags: [] };
      const id = await addCustomer(businessId, module, card);
      // If what follows fails, trying again must not add them twice.
      pick({ ...card, id, has_account: false, is_confirmed: true });
      return onChoose(id);
    },
    onSuccess: closeDialog,
  });
  function pick(customer?: Customer) {
    setPicked(customer);
    form.setFieldValue('customer_id', customer?.id ?? '');
  }
  return (
    <Form form={form} submitLabel={submitLabel} onCancel={closeDialog}>
      <CustomerPicker
        module={module}
        label={t('customer')}
        error={form.getInputProps('customer_id').error}
        value={picked}
        onChange={pick}
      />
      {mayAdd && !picked && (
        <>
          <Divider label={t('newCustomer')} />
          <SimpleGrid cols={{ base: 1, xs: 2 }}>
            <TextInput label={t('customerName')} {...form.getInputProps('name')} />
            <PhoneInput autoComplete="off" {...form.getInputProps('phone')} />
          </SimpleGrid>
        </>
      )}
      {children}
    </Form>
  );
}
