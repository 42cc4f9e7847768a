import { TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '../../../../shared/form/Form';
import * as field from '../../../../shared/form/fields';
import { MoneyInput } from '../../../../shared/form/inputs';
import { useZodForm } from '../../../../shared/form/use-zod-form';
import { formatAmount } from '../../../../shared/format/money';
import { formatDay } from '../../../../shared/format/time';
import { useTexts } from '../../../../shared/i18n/texts';
import { TitleCell } from '../../../../shared/list/TitleCell';
import { closeDialog, finishDialog } from '../../../../shared/ui/dialogs';
import { useIdempotencyKey } from '../../../payments/use-idempotency-key';
import { savingsTexts } from '../texts';
import { formatSigned, useDesk } from '../use-desk';
import { correctEntry, type LedgerLine, reverseEntry } from './api';
import { ledgerTexts } from './texts';

export function MendForm({ entry, how }: { entry: LedgerLine; how: 'correct' | 'reverse' }) {
  const t = useTexts(ledgerTexts);
  const once = useIdempotencyKey();
  const form = useZodForm({
    schema: z.object({ amount: field.money(Number.MAX_SAFE_INTEGER), reason: field.line(300) }),
    initialValues: {
      amount: formatAmount(Math.abs(entry.amount) - (entry.interest ?? 0)),
      reason: '',
    },
    submit: ({ amount, reason }) =>
      once((idempotency_key) => {
        const mend = { entry_id: entry.id, reason, idempotency_key };
        return how === 'correct' ? correctEntry({ ...mend, amount }) : reverseEntry(mend);
      }),
    onSuccess: () => finishDialog(t('done')),
  });
  return (
    <Form form={form} submitLabel={t(how)} destructive={how === 'reverse'} onCancel={closeDialog}>
      <TitleCell
        title={`${useDesk().entryName(entry)} ${formatSigned(entry.amount)} · ${formatDay(entry.booked_on)}`}
        detail={t(`${how}Hint`)}
      />
      {how === 'correct' && (
        <MoneyInput
          label={t(entry.kind === 'withdrawal' ? 'rightPrincipal' : 'rightAmount')}
          {...form.getInputProps('amount')}
        />
      )}
      <TextInput label={savingsTexts.t('reason')} {...form.getInputProps('reason')} />
    </Form>
  );
}
