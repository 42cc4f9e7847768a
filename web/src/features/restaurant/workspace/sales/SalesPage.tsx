import { SimpleGrid } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { DailyChart } from '@/shared/charts/DailyChart';
import { ShareBars } from '@/shared/charts/ShareBars';
import { SpanFilter, useSpan } from '@/shared/dates/recent-period';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { ListControls, ListFilter } from '@/shared/list/controls';
import { useUrlState } from '@/shared/routing/use-url-state';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Loaded } from '@/shared/ui/states';
import { restaurantTexts } from '../../texts';
import { useBranches } from '../BranchPage';
import { salesQuery } from './api';
import { salesTexts } from './texts';

export default function SalesPage() {
  const t = useTexts(salesTexts);
  const chosen = useUrlState().text('branch');
  const { data: branches = [] } = useBranches('restaurant.reports.read');
  const branch_id = branches.find(({ id }) => id === chosen)?.id;
  const query = useQuery(salesQuery({ ...useSpan(), branch_id }));
  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} />
      <ListControls>
        <SpanFilter />
        {branches.length > 1 && (
          <ListFilter
            name="branch"
            label={restaurantTexts.t('branch')}
            options={['all', ...branches.map(({ id }) => id)]}
            optionLabel={(value) =>
              branches.find(({ id }) => id === value)?.name ?? t('allBranches')
            }
          />
        )}
      </ListControls>
      <Loaded query={query}>
        {(sales) => (
          <SimpleGrid cols={{ base: 1, md: 2 }} style={{ alignItems: 'start' }}>
            <DailyChart title={t('title')} days={sales.days} figure="sales" format={formatMoney} />
            <DailyChart title={t('orders')} days={sales.days} figure="orders" color="clay.5" />
            <ShareBars
              title={t('byDish')}
              shares={sales.dishes.map((dish) => ({
                name: dish.name,
                value: dish.sales,
                detail: restaurantTexts.t('portions', { count: dish.portions }),
              }))}
            />
            {sales.branches.length > 1 && (
              <ShareBars
                title={t('byBranch')}
                shares={sales.branches.map((branch) => ({
                  name: branch.name,
                  value: branch.sales,
                  color: 'clay.5',
                  detail: t('parties', { count: branch.parties }),
                }))}
              />
            )}
          </SimpleGrid>
        )}
      </Loaded>
    </>
  );
}
