import { Radio, Stack, Text, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import type { Variant } from '../products/api';
import { adjustStock } from './api';
import { stockTexts } from './texts';

const causes = ['receive', 'lose', 'find'] as const;

export function StockForm({ variant }: { variant: Variant }) {
  const t = useTexts(stockTexts);
  const form = useZodForm({
    schema: z.object({
      cause: z.enum(causes),
      change: field.wholeNumber(1, 1_000_000),
      note: field.line(200, 0),
    }),
    initialValues: { cause: 'receive', change: '', note: '' },
    submit: ({ cause, change, note }) =>
      adjustStock({
        variant_id: variant.id,
        kind: cause === 'receive' ? 'received' : 'corrected',
        change: cause === 'lose' ? -change : change,
        note,
      }),
    onSuccess: () => finishDialog(t('adjusted')),
  });
  return (
    <Form form={form} onCancel={closeDialog}>
      <Text size="sm">{t('now', { count: variant.stock })}</Text>
      <Radio.Group aria-label={t('what')} {...form.getInputProps('cause')}>
        <Stack gap="xs">
          {causes.map((cause) => (
            <Radio key={cause} value={cause} label={t(cause)} />
          ))}
        </Stack>
      </Radio.Group>
      <TextInput
        label={t('quantity')}
        inputMode="numeric"
        data-autofocus
        {...form.getInputProps('change')}
      />
      <TextInput label={t('note')} {...form.getInputProps('note')} />
    </Form>
  );
}
