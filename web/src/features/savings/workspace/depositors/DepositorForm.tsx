import { SimpleGrid, TextInput } from '@mantine/core';
import { useNavigate } from 'react-router';
import { z } from 'zod/mini';
import { insertOnce } from '@/shared/data/rows';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { PhoneInput } from '@/shared/form/inputs';
import { storedRow } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { formatPhone } from '@/shared/format/phone';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { savingsTexts } from '../texts';
import { useDesk } from '../use-desk';
import type { Depositor } from './api';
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

const typedDepositor = (depositor?: Depositor) => ({
  name: depositor?.name ?? '',
  citizen_id: depositor?.citizen_id ?? '',
  phone: depositor?.phone ? formatPhone(depositor.phone) : '',
  address: depositor?.address ?? '',
});

/** A new depositor's page opens next, since that is where their first book begins. */
export function DepositorForm({ depositor }: { depositor?: Depositor }) {
  const t = useTexts(depositorTexts);
  const { id: business_id, base } = useDesk();
  const navigate = useNavigate();
  const form = useRecordForm({
    schema,
    initialValues: typedDepositor(depositor),
    stored: depositor && storedRow('savings_depositors', depositor.id, typedDepositor),
    add: (values) => insertOnce('savings_depositors', { business_id, ...values }),
    onSuccess(id) {
      finishDialog(depositor ? commonTexts.t('saved') : t('added'));
      if (id) navigate(`${base}/depositors/${id}`);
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
