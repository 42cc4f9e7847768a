import { SegmentedControl, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { restaurantTexts } from '../../texts';
import { adjustStock, handReasons, type Level } from './api';
import { stockTexts } from './texts';

const schema = z.object({
  reason: z.enum(handReasons),
  quantity: field.wholeNumber(0, 100_000),
  note: field.line(200, 0),
});

export function AdjustForm({
  branchId,
  level: { dish_id, on_hand },
}: {
  branchId: string;
  level: Level;
}) {
  const t = useTexts(stockTexts);
  const form = useZodForm({
    schema,
    initialValues: { reason: on_hand === null ? 'count' : 'delivery', quantity: '', note: '' },
    submit: (values) => adjustStock({ branch_id: branchId, dish_id, ...values }),
    onSuccess: () => finishDialog(t('adjusted')),
  });
  return (
    <Form form={form} submitLabel={t('record')} onCancel={closeDialog}>
      <SegmentedControl
        aria-label={restaurantTexts.t('reason')}
        data={handReasons.map((value) => ({ value, label: t(`reason.${value}`) }))}
        {...form.getInputProps('reason')}
      />
      <TextInput
        label={t(`quantity.${form.values.reason}`)}
        description={on_hand !== null && t('onHandNow', { count: on_hand })}
        inputMode="numeric"
        data-autofocus
        {...form.getInputProps('quantity')}
      />
      <TextInput label={t('note')} {...form.getInputProps('note')} />
    </Form>
  );
}
