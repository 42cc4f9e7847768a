import { useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { MoneyInput } from '@/shared/form/inputs';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog } from '@/shared/ui/dialogs';
import type { Passbook } from '../books/api';
import { passbookTexts } from '../books/texts';
import { savingsOfferQuery } from '../terms/api';
import { savingsTexts } from '../texts';
import { maxAmount, useDesk } from '../use-desk';
import { topUpBook } from './api';
import { counterTexts } from './texts';
import { useShowSlip } from './use-show-slip';

export function TopUpForm({ book }: { book: Passbook }) {
  const t = useTexts(counterTexts);
  const { id, may } = useDesk();
  const { data: offer } = useQuery({ ...savingsOfferQuery(id), enabled: may('types.read') });
  const showSlip = useShowSlip();
  const form = useZodForm({
    schema: z.object({ amount: field.money(maxAmount) }),
    initialValues: { amount: '' },
    submit: ({ amount }) => topUpBook({ book_id: book.id, amount }),
    onSuccess: (entryId) => showSlip(entryId, t('taken')),
  });
  return (
    <Form form={form} submitLabel={t('take')} onCancel={closeDialog}>
      <MoneyInput
        label={savingsTexts.t('amount')}
        description={offer && passbookTexts.t('atLeast', { amount: formatMoney(offer.min_top_up) })}
        data-autofocus
        {...form.getInputProps('amount')}
      />
    </Form>
  );
}
