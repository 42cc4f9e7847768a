import { Alert, Text } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '../../../../shared/form/Form';
import { formTexts } from '../../../../shared/form/texts';
import { useZodForm } from '../../../../shared/form/use-zod-form';
import { useTexts } from '../../../../shared/i18n/texts';
import { closeDialog, finishDialog, openDialog } from '../../../../shared/ui/dialogs';
import { type Customer, mergeCustomers } from './api';
import { CustomerPicker } from './CustomerPicker';
import { customerTexts } from './texts';

interface Props {
  module: string;
  kept: Customer;
  other?: Customer;
}

export const openMerge = (props: Props) =>
  openDialog(customerTexts.t('mergeInto', { name: props.kept.name }), <MergeForm {...props} />);

const schema = z.object({
  other: z.custom<Customer>(Boolean, { error: () => formTexts.t('choose') }),
});

function MergeForm({ module, kept, other: suggested }: Props) {
  const t = useTexts(customerTexts);
  const form = useZodForm({
    schema,
    initialValues: { other: suggested as Customer },
    submit: ({ other }) => mergeCustomers(kept, other),
    onSuccess: () => finishDialog(t('merged')),
  });
  const other: Customer | undefined = form.values.other;
  const cards = other ? [kept, other] : [];
  const confirmed = cards.filter((card) => card.is_confirmed);
  const account = confirmed.length > 0 && cards.find((card) => card.has_account);
  const newAddress =
    confirmed.length > 0 &&
    confirmed.every((card) => !card.email) &&
    cards.find((card) => card.email)?.email;
  return (
    <Form form={form} submitLabel={t('mergeNow')} onCancel={closeDialog}>
      <CustomerPicker
        module={module}
        label={t('otherCard')}
        except={kept.id}
        {...form.getInputProps('other')}
        value={other}
      />
      {other && <Text>{t('mergeWarning')}</Text>}
      {account && (
        <Alert color="yellow">{t('mergeLinks', { account: account.email ?? account.name })}</Alert>
      )}
      {!account && newAddress && (
        <Alert color="yellow">{t('mergeMails', { email: newAddress })}</Alert>
      )}
    </Form>
  );
}
