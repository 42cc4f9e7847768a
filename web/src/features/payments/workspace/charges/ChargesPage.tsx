import { Title } from '@mantine/core';
import { IconCashRegister } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useWorkspace } from '@/shared/access/use-permissions';
import { useTexts } from '@/shared/i18n/texts';
import { PagedList } from '@/shared/list/PagedList';
import { useUrlState } from '@/shared/routing/use-url-state';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Section } from '@/shared/ui/Section';
import { ModuleTabs, usePayee } from '../../payee';
import { TestModeNotice } from '../../settings/test-mode';
import { billColumns } from '../bills/columns';
import { chargesQuery } from './api';
import { ChargeForm } from './ChargeForm';
import { chargeTexts } from './texts';

export default function ChargesPage() {
  const t = useTexts(chargeTexts);
  const { payee, modules, timeZone } = usePayee('payments_collect', 'payments_read');
  const charges = useQuery(chargesQuery(useWorkspace().id, payee.module, useUrlState().page));
  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} />
      <TestModeNotice />
      <ModuleTabs modules={modules} />
      <Section>
        <ChargeForm module={payee.module} />
      </Section>
      <Title order={2} mt="xl" mb="sm">
        {t('recent')}
      </Title>
      <PagedList
        label={t('recent')}
        query={charges}
        rowKey={(row) => row.id}
        empty={{ icon: IconCashRegister, title: t('none') }}
        columns={billColumns(timeZone, (bill) => bill.id)}
      />
    </>
  );
}
