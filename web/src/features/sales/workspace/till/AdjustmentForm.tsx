import isEqual from 'fast-deep-equal';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog } from '@/shared/ui/dialogs';
import {
  AdjustmentInputs,
  adjustmentFault,
  adjustmentFields,
  adjustmentOf,
  typedAdjustment,
} from './adjustment';
import type { TillProps } from './Till';
import { tillTexts } from './texts';

interface Props extends Omit<TillProps, 'place'> {
  kind: 'discount' | 'surcharge';
}

/** The discount or the surcharge on the whole sale. */
export function AdjustmentForm({ kind, setup, till }: Props) {
  const t = useTexts(tillTexts);
  const bounds = { base: till.sums.subtotal, limit: setup.discount_limit };
  const isKept = (typed: Parameters<typeof adjustmentOf>[0]) =>
    isEqual(adjustmentOf(typed), till[kind] ?? null);
  const form = useZodForm({
    schema: z.object(adjustmentFields).check(({ value, issues }) => {
      // A discount that somebody else gave is not held to this person's limit.
      if (isKept(value)) return;
      const fault = adjustmentFault(value, kind === 'discount' ? bounds : undefined);
      if (fault) issues.push(fault);
    }),
    initialValues: typedAdjustment(till[kind]),
    async submit(typed) {
      if (!isKept(typed)) till.change({ [kind]: adjustmentOf(typed) });
    },
    onSuccess: closeDialog,
  });
  return (
    <Form form={form} submitLabel={t('done')} onCancel={closeDialog}>
      <AdjustmentInputs form={form} label={t(kind)} isFirst />
    </Form>
  );
}
