import { Radio, Stack, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import type { Tables } from '@/shared/database.types';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { resolveRefund } from '../actions/api';
import { unsettledTexts } from './texts';

export function ResolveForm({ refund }: { refund: Tables<'refunds'> }) {
  const t = useTexts(unsettledTexts);
  const form = useZodForm({
    schema: z.object({
      outcome: z.string().check(z.minLength(1, t('choose'))),
      note: field.line(300),
    }),
    initialValues: { outcome: '', note: '' },
    submit: ({ outcome, note }) => resolveRefund(refund, outcome === 'made', note),
    onSuccess: () => finishDialog(t('resolved')),
  });
  return (
    <Form form={form} submitLabel={t('resolve')} onCancel={closeDialog}>
      <Radio.Group
        label={t('question', { refund: refund.reference })}
        {...form.getInputProps('outcome')}
      >
        <Stack gap="sm" my="xs">
          <Radio
            value="made"
            label={t('made')}
            description={t('madeHint', { amount: formatMoney(refund.amount) })}
          />
          <Radio value="notMade" label={t('notMade')} description={t('notMadeHint')} />
        </Stack>
      </Radio.Group>
      <TextInput label={t('note')} description={t('noteHint')} {...form.getInputProps('note')} />
    </Form>
  );
}
