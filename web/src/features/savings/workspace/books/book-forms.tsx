import { NativeSelect, Textarea } from '@mantine/core';
import { z } from 'zod/mini';
import { useBranches } from '@/features/core/workspace/branches/api';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { fetchFresh, storedRow } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { formatDay } from '@/shared/format/time';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { savingsTexts } from '../texts';
import { useDesk } from '../use-desk';
import { maturities, type Passbook, passbookQuery, setMaturity } from './api';
import { MaturityInput } from './MaturityInput';
import { passbookTexts } from './texts';

const typedBook = ({ branch_id, note }: Pick<Passbook, 'branch_id' | 'note'>) => ({
  branch_id,
  note: note ?? '',
});

export function EditBookForm({ book }: { book: Passbook }) {
  const form = useRecordForm({
    schema: z.object({ branch_id: z.string(), note: field.optional(field.paragraph(500)) }),
    initialValues: typedBook(book),
    stored: storedRow('savings_books', book.id, typedBook, { select: 'branch_id, note' }),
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

export function MaturityForm({ book }: { book: Passbook }) {
  const t = useTexts(passbookTexts);
  const { id } = useDesk();
  const form = useRecordForm({
    schema: z.object({ on_maturity: z.enum(maturities) }),
    initialValues: { on_maturity: book.on_maturity },
    stored: async () => ({
      typed: { on_maturity: (await fetchFresh(passbookQuery(id, book.id))).on_maturity },
      save: ({ values }) => setMaturity({ book_id: book.id, ...values }),
    }),
    onSuccess: () => finishDialog(commonTexts.t('saved')),
  });
  return (
    <Form form={form} onCancel={closeDialog}>
      <MaturityInput
        description={book.period_end && t('fromMaturity', { day: formatDay(book.period_end) })}
        {...form.getInputProps('on_maturity')}
      />
    </Form>
  );
}
