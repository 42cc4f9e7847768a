import { SimpleGrid, TextInput } from '@mantine/core';
import { useNavigate } from 'react-router';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { PhoneInput } from '@/shared/form/inputs';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatPhone } from '@/shared/format/phone';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { savingsTexts } from '../texts';
import { useDesk } from '../use-desk';
import { type Depositor, saveDepositor } from './api';
import { depositorTexts } from './texts';

const schema = z.object({
  name: field.line(120),
  citizen_id: field.parsed(
    (typed) => typed.replace(/[\s.-]/g, ''),
    z.string().check(z.regex(/^(\d{9}|\d{12})$/, { error: () => depositorTexts.t('badId') })),
  ),
  phone: field.optional(field.phone),
  address: field.optional(field.line(300)),
});

/** A new depositor's page opens next, since that is where their first book begins. */
export function DepositorForm({ depositor }: { depositor?: Depositor }) {
  const t = useTexts(depositorTexts);
  const { id: businessId, base } = useDesk();
  const navigate = useNavigate();
  const form = useZodForm({
    schema,
    initialValues: {
      name: depositor?.name ?? '',
      citizen_id: depositor?.citizen_id ?? '',
      phone: depositor?.phone ? formatPhone(depositor.phone) : '',
      address: depositor?.address ?? '',
    },
    submit: (values) => saveDepositor(businessId, values, depositor?.id),
    onSuccess({ id }) {
      finishDialog(depositor ? commonTexts.t('saved') : t('added'));
      if (!depositor) navigate(`${base}/depositors/${id}`);
    },
  });
  return (
    <Form form={form} submitLabel={depositor ? undefined : t('add')} onCancel={closeDialog}>
      <TextInput label={t('name')} data-autofocus {...form.getInputProps('name')} />
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <TextInput
          label={savingsTexts.t('citizenId')}
          inputMode="numeric"
          autoComplete="off"
          {...form.getInputProps('citizen_id')}
        />
        <PhoneInput autoComplete="off" {...form.getInputProps('phone')} />
      </SimpleGrid>
      <TextInput label={commonTexts.t('address')} {...form.getInputProps('address')} />
    </Form>
  );
}
