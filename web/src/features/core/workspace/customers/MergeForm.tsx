import { Alert, Text } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import { formTexts } from '@/shared/form/texts';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog, openDialog } from '@/shared/ui/dialogs';
import { type Customer, mergeCustomers } from './api';
import { CustomerPicker } from './CustomerPicker';
import { customerTexts } from './texts';

interface Props {
  module: string;
  card: Customer;
  other?: Customer;
  onMerged: (goneId: string, keptId: string) => void;
}

export const openMerge = (props: Props) =>
  openDialog(customerTexts.t('mergeTitle', { name: props.card.name }), <MergeForm {...props} />);

const schema = z.object({
  other: z.custom<Customer>(Boolean, { error: () => formTexts.t('choose') }),
});

/** The business's own record outlives what somebody typed online. Of two alike, the one at hand stays. */
const keptFirst = (card: Customer, other: Customer): [Customer, Customer] =>
  other.is_confirmed && !card.is_confirmed ? [other, card] : [card, other];

function MergeForm({ module, card, other: suggested, onMerged }: Props) {
  const t = useTexts(customerTexts);
  const form = useZodForm({
    schema,
    initialValues: { other: suggested as Customer },
    submit: ({ other }) => mergeCustomers(...keptFirst(card, other)),
    onSuccess: (_, { other }) => {
      const [kept, gone] = keptFirst(card, other);
      finishDialog(t('merged'));
      onMerged(gone.id, kept.id);
    },
  });
  const other: Customer | undefined = form.values.other;
  const cards: Customer[] = other ? keptFirst(card, other) : [];
  const [kept, gone] = cards;
  const confirmed = cards.filter((one) => one.is_confirmed);
  const account = confirmed.length > 0 && cards.find((one) => one.has_account);
  const newAddress =
    confirmed.length > 0 &&
    confirmed.every((one) => !one.email) &&
    cards.find((one) => one.email)?.email;
  return (
    <Form form={form} submitLabel={t('mergeNow')} onCancel={closeDialog}>
      <CustomerPicker
        module={module}
        label={t('otherCard')}
        except={card.id}
        {...form.getInputProps('other')}
        value={other}
      />
      {kept && gone && <Text>{t('mergeWarning', { kept: kept.name, gone: gone.name })}</Text>}
      {account && (
        <Alert color="yellow">{t('mergeLinks', { account: account.email ?? account.name })}</Alert>
      )}
      {!account && newAddress && (
        <Alert color="yellow">{t('mergeMails', { email: newAddress })}</Alert>
      )}
    </Form>
  );
}
