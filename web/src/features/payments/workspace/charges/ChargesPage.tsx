import { Title } from '@mantine/core';
import { IconCashRegister } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useWorkspace } from '../../../../shared/access/use-permissions';
import { formatMoney } from '../../../../shared/format/money';
import { formatDateTime } from '../../../../shared/format/time';
import { commonTexts } from '../../../../shared/i18n/common';
import { useTexts } from '../../../../shared/i18n/texts';
import { PagedList } from '../../../../shared/list/PagedList';
import { useUrlState } from '../../../../shared/routing/use-url-state';
import { PageHeader } from '../../../../shared/ui/PageHeader';
import { Section } from '../../../../shared/ui/Section';
import { BalanceNote } from '../../BalanceNote';
import { LinkCell } from '../../LinkCell';
import { ModuleTabs, usePayee } from '../../payee';
import { StateBadge } from '../../StateBadge';
import { TestModeNotice } from '../../settings/test-mode';
import { standingNames, standingOf } from '../../standing';
import { chargesQuery } from './api';
import { ChargeForm } from './ChargeForm';
import { chargeTexts } from './texts';

export default function ChargesPage() {
  const t = useTexts(chargeTexts);
  const { payee, modules, timeZone } = usePayee('payments_collect');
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
        columns={[
          {
            header: t('description'),
            cell: (row) => (
              <LinkCell
                to={row.id}
                title={row.description}
                detail={formatDateTime(row.created_at, timeZone)}
              />
            ),
          },
          {
            header: commonTexts.t('status'),
            cell: (row) =>
              row.state && (
                <>
                  <StateBadge
                    state={standingOf({ ...row, state: row.state })}
                    names={standingNames}
                  />
                  <BalanceNote {...row} />
                </>
              ),
          },
          {
            header: t('amount'),
            align: 'right',
            cell: (row) => formatMoney(row.total || row.amount),
          },
        ]}
      />
    </>
  );
}
