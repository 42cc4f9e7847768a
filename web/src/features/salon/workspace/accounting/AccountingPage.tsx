import { Box, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { useWorkspace } from '@/shared/access/use-permissions';
import { deleteRow, insertOnce } from '@/shared/data/rows';
import type { Tables } from '@/shared/database.types';
import { deletionEffects } from '@/shared/deletion/effects';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { storedRow } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { RowMenu } from '@/shared/list/RowMenu';
import { AddButton, deleteAction, editAction } from '@/shared/list/record-actions';
import { ShortList } from '@/shared/list/ShortList';
import { TitleCell } from '@/shared/list/TitleCell';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { PageHeader } from '@/shared/ui/PageHeader';
import { salonAccountsQuery } from './api';
import { accountingTexts } from './texts';

export default function AccountingPage() {
  const t = useTexts(accountingTexts);
  const accounts = useQuery(salonAccountsQuery(useWorkspace().id));
  return (
    <Box maw={780}>
      <PageHeader title={t('title')} description={t('lead')} />
      <ShortList
        label={t('accounts')}
        query={accounts}
        empty={t('noAccounts')}
        add={<AddButton label={t('addAccount')} form={<AccountForm />} />}
        brief={({ code, name }) => ({ title: code, detail: name })}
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
                () => deleteRow('salon_accounts', account.id),
                undefined,
                deletionEffects('salon_accounts', account.id),
              ),
            ]}
          />
        )}
      />
    </Box>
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
