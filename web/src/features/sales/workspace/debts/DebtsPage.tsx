import { Anchor, Button, Text } from '@mantine/core';
import { IconNotebook } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { ModuleTabs, usePayee } from '@/features/payments/payee';
import { usePermissions } from '@/shared/access/use-permissions';
import { formatMoney } from '@/shared/format/money';
import { formatPhone } from '@/shared/format/phone';
import { formatDay } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { ListControls, ListSearch } from '@/shared/list/controls';
import { PagedList } from '@/shared/list/PagedList';
import { TitleCell } from '@/shared/list/TitleCell';
import { useUrlState } from '@/shared/routing/use-url-state';
import { openDialog } from '@/shared/ui/dialogs';
import { PageHeader } from '@/shared/ui/PageHeader';
import { type Debt, debtsQuery, totalDebtQuery } from './api';
import { CollectForm } from './CollectForm';
import { debtTexts } from './texts';

export default function DebtsPage() {
  const t = useTexts(debtTexts);
  const url = useUrlState();
  const { hasDuty } = usePermissions();
  const { payee, modules, base } = usePayee('payments_read');
  const debts = useQuery(debtsQuery(payee, url.text('q'), url.page));
  const { data: total } = useQuery(totalDebtQuery(payee));
  const mayCollect =
    hasDuty('payments_collect', payee.module) || hasDuty('payments_capture', payee.module);

  const nameOf = (debt: Debt) =>
    debt.customer_name ?? t(debt.customer_id ? 'hiddenCustomer' : 'noCustomer');

  function linkTo(debt: Debt) {
    const which = debt.customer_id ? `customer=${debt.customer_id}` : 'state=unpaid';
    return (
      <Anchor component={Link} to={`${base}/sales?module=${debt.module}&${which}`} inherit>
        {nameOf(debt)}
      </Anchor>
    );
  }

  function collectButton(debt: Debt) {
    if (!debt.customer_id) return null;
    const title = t('collectFrom', { name: nameOf(debt) });
    const form = <CollectForm customerId={debt.customer_id} debt={debt} />;
    return (
      <Button
        variant="light"
        px="sm"
        flex="none"
        aria-label={title}
        aria-haspopup="dialog"
        onClick={() => openDialog(title, form)}
      >
        {t('collect')}
      </Button>
    );
  }

  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} />
      <ModuleTabs modules={modules} />
      <ListControls>
        <ListSearch label={t('search')} />
        {total ? <Text fw={700}>{t('total', { amount: formatMoney(total) })}</Text> : null}
      </ListControls>
      <PagedList
        label={t('title')}
        query={debts}
        rowKey={(debt) => debt.customer_id ?? ''}
        empty={{ icon: IconNotebook, title: t('none'), hint: t('noneHint') }}
        brief={(debt) => ({
          title: linkTo(debt),
          detail: t('sinceDay', { day: formatDay(debt.since) }),
          figure: formatMoney(debt.due),
          figureDetail: t('saleCount', { count: debt.sales }),
        })}
        columns={[
          {
            header: t('customer'),
            cell: (debt) => (
              <TitleCell
                title={linkTo(debt)}
                detail={debt.customer_phone && formatPhone(debt.customer_phone)}
              />
            ),
          },
          { header: t('since'), cell: (debt) => formatDay(debt.since) },
          { header: t('sales'), align: 'right', cell: (debt) => debt.sales },
          { header: t('due'), align: 'right', cell: (debt) => <b>{formatMoney(debt.due)}</b> },
        ]}
        actions={mayCollect ? collectButton : undefined}
      />
    </>
  );
}
