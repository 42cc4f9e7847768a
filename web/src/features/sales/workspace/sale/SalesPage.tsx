import { Anchor, Button, Group, Paper, Stack, Text } from '@mantine/core';
import { IconShoppingBag } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { Link } from 'react-router';
import { ModuleTabs, usePayee } from '@/features/payments/payee';
import { StateBadge } from '@/features/payments/StateBadge';
import { useWorkspace } from '@/shared/access/use-permissions';
import { pageSize } from '@/shared/data/paging';
import type { Tables } from '@/shared/database.types';
import { PeriodFilter, usePeriod } from '@/shared/dates/PeriodFilter';
import { formatMoney } from '@/shared/format/money';
import { formatDateTime } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { ListControls, ListFilter, ListSearch } from '@/shared/list/controls';
import { Pager, useExistingPage } from '@/shared/list/Pager';
import { listTexts } from '@/shared/list/texts';
import { isId } from '@/shared/routing/is-id';
import { useUrlState } from '@/shared/routing/use-url-state';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Empty, Loaded } from '@/shared/ui/states';
import { saleStateNames } from '../../sale';
import { saleFilters, salesQuery } from './api';
import classes from './SalesPage.module.css';
import { saleTexts } from './texts';

function SaleRow({ sale }: { sale: Tables<'sale_list'> }) {
  const { time_zone } = useWorkspace();
  return (
    <Link to={sale.id} className={classes.row}>
      <Text size="sm" fw={600} truncate>
        {sale.code} · {sale.summary}
      </Text>
      <Text size="sm" fw={600}>
        {formatMoney(sale.total - sale.returned)}
      </Text>
      <Text size="sm" c="dimmed" truncate>
        {[formatDateTime(sale.created_at, time_zone), sale.customer_name]
          .filter(Boolean)
          .join(' · ')}
      </Text>
      {sale.state && <StateBadge state={sale.state} names={saleStateNames} />}
    </Link>
  );
}

export default function SalesPage() {
  const t = useTexts(saleTexts);
  const url = useUrlState();
  const { payee, modules } = usePayee('payments_read');
  const period = usePeriod();
  const [asksDays, setAsksDays] = useState(Boolean(period.from ?? period.to));
  const query = url.text('q');
  const customer_id = isId(url.text('customer')) ? url.text('customer') : undefined;
  const filter = {
    business_id: useWorkspace().id,
    module: payee.module,
    query,
    customer_id,
    ...period,
  };
  const sales = useQuery(
    salesQuery({ ...filter, show: url.choice('show', saleFilters) }, url.page),
  );
  useExistingPage(sales.data?.rows.length === 0 && !sales.isFetching);

  return (
    <>
      <PageHeader title={t('title')} />
      <ModuleTabs modules={modules} />
      <ListControls>
        <ListSearch label={t('search')} />
        <Group gap="xs">
          <ListFilter
            name="show"
            label={t('show')}
            options={saleFilters}
            optionLabel={(one) => t(`show.${one}`)}
          />
          {asksDays ? (
            <PeriodFilter />
          ) : (
            <Button variant="default" fw={500} onClick={() => setAsksDays(true)}>
              {t('days')}
            </Button>
          )}
        </Group>
      </ListControls>
      {customer_id && (
        <Anchor
          component="button"
          type="button"
          size="sm"
          mb="xs"
          onClick={() => url.set({ customer: '' })}
        >
          {t('allCustomers')}
        </Anchor>
      )}
      <Loaded query={sales}>
        {({ rows, total }) => (
          <Stack aria-busy={sales.isPlaceholderData}>
            <Paper withBorder>
              {rows.length === 0 ? (
                <Empty icon={IconShoppingBag} title={query ? listTexts.t('noMatch') : t('none')} />
              ) : (
                <ul className={classes.list} aria-label={t('title')}>
                  {rows.map((sale) => (
                    <li key={sale.id}>
                      <SaleRow sale={sale} />
                    </li>
                  ))}
                </ul>
              )}
            </Paper>
            <Pager total={total} size={pageSize} />
          </Stack>
        )}
      </Loaded>
    </>
  );
}
