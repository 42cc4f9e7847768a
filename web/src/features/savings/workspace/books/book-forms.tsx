import { NativeSelect, Text, Textarea, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '../../../../shared/form/Form';
import * as field from '../../../../shared/form/fields';
import { useZodForm } from '../../../../shared/form/use-zod-form';
import { formatMoney } from '../../../../shared/format/money';
import { commonTexts } from '../../../../shared/i18n/common';
import { useTexts } from '../../../../shared/i18n/texts';
import { closeDialog, finishDialog } from '../../../../shared/ui/dialogs';
import { useBranches } from '../../../core/workspace/branches/api';
import { savingsTexts } from '../texts';
import { useDesk } from '../use-desk';
import { type Passbook, updateBook, voidBook } from './api';
import { passbookTexts } from './texts';

export function EditBookForm({ book }: { book: Passbook }) {
  const form = useZodForm({
    schema: z.object({ branch_id: z.string(), note: field.optional(field.paragraph(500)) }),
    initialValues: { branch_id: book.branch_id, note: book.note ?? '' },
    submit: (values) => updateBook(book.id, values),
    onSuccess: () => finishDialog(commonTexts.t('saved')),
  });
  return (
    <Form form={form} onCancel={closeDialog}>
      <NativeSelect
        label={savingsTexts.t('branch')}
        data={useBranches().options}
        {...form.getInputProps('branch_id')}
      />
      <Textarea
        label={passbookTexts.t('note')}
        autosize
        minRows={2}
        {...form.getInputProps('note')}
      />
    </Form>
  );
}

export function VoidBookForm({ book }: { book: Passbook }) {
  const t = useTexts(passbookTexts);
  const isQueued = !useDesk().may('transactions.reverse') && book.balance > 0;
  const form = useZodForm({
    schema: z.object({ reason: field.line(300) }),
    initialValues: { reason: '' },
    submit: ({ reason }) => voidBook(book.id, reason),
    onSuccess: () => finishDialog(t(isQueued ? 'queued' : 'voided')),
  });
  return (
    <Form
      form={form}
      destructive
      submitLabel={t(isQueued ? 'sendToQueue' : 'voidBook')}
      onCancel={closeDialog}
    >
      {book.balance > 0 && <Text>{t('voidHint', { amount: formatMoney(book.balance) })}</Text>}
      <TextInput
        label={savingsTexts.t('reason')}
        data-autofocus
        {...form.getInputProps('reason')}
      />
    </Form>
  );
}
