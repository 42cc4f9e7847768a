import { Text, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog } from '@/shared/ui/dialogs';
import { Loaded } from '@/shared/ui/states';
import type { Passbook } from '../books/api';
import { passbookTexts } from '../books/texts';
import { savingsTexts } from '../texts';
import { useDesk } from '../use-desk';
import { serveRequest, voidBook, voidCashQuery } from './api';
import { counterTexts } from './texts';
import { useShowSlip } from './use-show-slip';

/** Voids a book, or serves the void that waits in the queue, for the cash that it showed. */
export function VoidForm({ book }: { book: Passbook }) {
  return (
    <Loaded query={useQuery(voidCashQuery(book.id))}>
      {(cash) => <Fields book={book} cash={cash} />}
    </Loaded>
  );
}

function Fields({ book, cash: quoted }: { book: Passbook; cash: number }) {
  const t = useTexts(passbookTexts);
  const showSlip = useShowSlip();
  const { id: book_id, status, balance } = book;
  const serves = book.request === 'void';
  const queues = !useDesk().may('transactions.reverse') && status !== 'unfunded';
  const form = useZodForm({
    schema: z.object({ reason: field.line(300) }),
    initialValues: { reason: book.void_reason ?? '' },
    submit: ({ reason }) =>
      serves
        ? serveRequest({ book_id, request: 'void', quoted })
        : voidBook({ book_id, reason, quoted }).then(() => null),
    onSuccess: (entryId) => showSlip(entryId, t(queues ? 'queued' : 'voided')),
  });
  return (
    <Form
      form={form}
      destructive
      submitLabel={serves ? counterTexts.t('handBack') : t(queues ? 'sendToQueue' : 'voidBook')}
      onCancel={closeDialog}
    >
      {(status !== 'unfunded' || quoted > 0) && (
        <Text>{t('voidHint', { amount: formatMoney(quoted) })}</Text>
      )}
      {balance > quoted && (
        <Text>{t('voidInterest', { amount: formatMoney(balance - quoted) })}</Text>
      )}
      <TextInput
        label={savingsTexts.t('reason')}
        readOnly={serves}
        data-autofocus
        {...form.getInputProps('reason')}
      />
    </Form>
  );
}
