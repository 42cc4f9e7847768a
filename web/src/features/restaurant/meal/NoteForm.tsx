import { TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { failure } from '@/shared/data/unwrap';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { fetchFresh } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog } from '@/shared/ui/dialogs';
import { type CartItem, changeCartItem, mealQuery } from './api';
import { mealTexts } from './texts';

const typedNote = ({ note }: CartItem) => ({ note: note ?? '' });

export default function NoteForm({ sessionId, item }: { sessionId: string; item: CartItem }) {
  const t = useTexts(mealTexts);
  const form = useRecordForm({
    schema: z.object({ note: field.line(200, 0) }),
    initialValues: typedNote(item),
    async stored() {
      const now = (await fetchFresh(mealQuery(sessionId))).cart.find(({ id }) => id === item.id);
      if (!now) throw await failure({ code: 'PT404', message: 'restaurant_cart_item_gone' });
      return {
        typed: typedNote(now),
        save: ({ values }) => changeCartItem(sessionId, item.id, values),
      };
    },
    onSuccess: closeDialog,
  });
  return (
    <Form form={form} onCancel={closeDialog}>
      <TextInput label={t('dishNote')} autoFocus data-autofocus {...form.getInputProps('note')} />
    </Form>
  );
}
