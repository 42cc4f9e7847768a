import { Box, Stack, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { usePermissions, useWorkspace } from '@/shared/access/use-permissions';
import { insertOnce } from '@/shared/data/rows';
import type { Tables } from '@/shared/database.types';
import { deletionEffects } from '@/shared/deletion/effects';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { storedRow } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { commonTexts } from '@/shared/i18n/common';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { RowMenu } from '@/shared/list/RowMenu';
import { AddButton, deleteAction, editAction } from '@/shared/list/record-actions';
import { TitleCell } from '@/shared/list/TitleCell';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { PageHeader } from '@/shared/ui/PageHeader';
import { ShortList } from '../ShortList';
import { deleteFromBooks, salonAccountsQuery, taxRatesQuery } from './api';
import { accountingTexts } from './texts';

export default function AccountingPage() {
  const t = useTexts(accountingTexts);
  const locale = useLocale();
  const { id } = useWorkspace();
  const { can } = usePermissions();
  const [hasRates, hasAccounts] = [can('salon.taxes.manage'), can('salon.accounts.manage')];
  const rates = useQuery({ ...taxRatesQuery(id), enabled: hasRates });
  const accounts = useQuery({ ...salonAccountsQuery(id), enabled: hasAccounts });
  return (
    <Box maw={780}>
      <PageHeader title={t('title')} description={t('lead')} />
      <Stack gap="xl">
        {hasRates && (
          <ShortList
            label={t('rates')}
            query={rates}
            empty={t('noRates')}
            add={<AddButton label={t('addRate')} form={<RateForm />} />}
            columns={[
              { header: t('name'), cell: ({ name }) => <TitleCell title={name} /> },
              {
                header: t('percent'),
                align: 'right',
                cell: ({ percent }) => `${percent.toLocaleString(locale)}%`,
              },
            ]}
            actions={(rate) => (
              <RowMenu
                name={rate.name}
                actions={[
                  editAction(rate.name, <RateForm rate={rate} />),
                  deleteAction(
                    rate.name,
                    () => deleteFromBooks('salon_tax_rates', rate.id),
                    undefined,
                    deletionEffects('salon_tax_rates', rate.id),
                  ),
                ]}
              />
            )}
          />
        )}
        {hasAccounts && (
          <ShortList
            label={t('accounts')}
            query={accounts}
            empty={t('noAccounts')}
            add={<AddButton label={t('addAccount')} form={<AccountForm />} />}
            columns={[
              { header: t('code'), cell: ({ code }) => <TitleCell title={code} /> },
              { header: t('name'), cell: ({ name }) => name },
            ]}
            actions={(account) => (
              <RowMenu
                name={account.name}
                actions={[
                  editAction(account.name, <AccountForm account={account} />),
                  deleteAction(
                    account.name,
                    () => deleteFromBooks('salon_accounts', account.id),
                    undefined,
                    deletionEffects('salon_accounts', account.id),
                  ),
                ]}
              />
            )}
          />
        )}
      </Stack>
    </Box>
  );
}

const typedRate = (rate?: Tables<'salon_tax_rates'>) => ({
  name: rate?.name ?? '',
  percent: String(rate?.percent ?? ''),
});

function RateForm({ rate }: { rate?: Tables<'salon_tax_rates'> }) {
  const t = useTexts(accountingTexts);
  const { id: business_id } = useWorkspace();
  const form = useRecordForm({
    schema: z.object({ name: field.line(60), percent: field.percent(2) }),
    initialValues: typedRate(rate),
    stored: rate && storedRow('salon_tax_rates', rate.id, typedRate),
    add: (values) => insertOnce('salon_tax_rates', { business_id, ...values }),
    onSuccess: () => finishDialog(commonTexts.t('saved')),
  });
  return (
    <Form form={form} onCancel={closeDialog}>
      <TextInput label={t('name')} data-autofocus {...form.getInputProps('name')} />
      <TextInput
        label={t('percent')}
        inputMode="decimal"
        rightSection="%"
        {...form.getInputProps('percent')}
      />
    </Form>
  );
}

const typedAccount = (account?: Tables<'salon_accounts'>) => ({
  code: account?.code ?? '',
  name: account?.name ?? '',
});

function AccountForm({ account }: { account?: Tables<'salon_accounts'> }) {
  const t = useTexts(accountingTexts);
  const { id: business_id } = useWorkspace();
  const form = useRecordForm({
    schema: z.object({ code: field.line(20), name: field.line(120) }),
    initialValues: typedAccount(account),
    stored: account && storedRow('salon_accounts', account.id, typedAccount),
    add: (values) => insertOnce('salon_accounts', { business_id, ...values }),
    onSuccess: () => finishDialog(commonTexts.t('saved')),
  });
  return (
    <Form form={form} onCancel={closeDialog}>
      <TextInput label={t('code')} data-autofocus {...form.getInputProps('code')} />
      <TextInput label={t('name')} {...form.getInputProps('name')} />
    </Form>
  );
}
