import { SimpleGrid } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useWorkspace } from '../../../../shared/access/use-permissions';
import { DailyChart } from '../../../../shared/charts/DailyChart';
import { addDays, today } from '../../../../shared/dates/days';
import { PeriodFilter, usePeriod } from '../../../../shared/dates/PeriodFilter';
import { formatMoney } from '../../../../shared/format/money';
import { useTexts } from '../../../../shared/i18n/texts';
import { ListControls, ListFilter } from '../../../../shared/list/controls';
import { useUrlState } from '../../../../shared/routing/use-url-state';
import { PageHeader } from '../../../../shared/ui/PageHeader';
import { Loaded } from '../../../../shared/ui/states';
import { restaurantTexts } from '../../texts';
import { useBranches } from '../BranchPage';
import { salesQuery } from './api';
import { Ranking } from './Ranking';
import { salesTexts } from './texts';

export default function SalesPage() {
  const t = useTexts(salesTexts);
  const { id: business_id, time_zone } = useWorkspace();
  const chosen = useUrlState().text('branch');
  const { data: branches = [] } = useBranches('restaurant.reports.read');
  const month = { from: addDays(today(time_zone), -29), to: today(time_zone) };
  const { from: from_day = month.from, to: to_day = month.to } = usePeriod();
  const branch_id = branches.find(({ id }) => id === chosen)?.id;
  const query = useQuery(salesQuery({ business_id, from_day, to_day, branch_id }));
  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} />
      <ListControls>
        <PeriodFilter fallback={month} />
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
            <DailyChart title={t('byDay')} days={sales.days} figure="sales" format={formatMoney} />
            <DailyChart title={t('orders')} days={sales.days} figure="orders" color="clay.5" />
            <Ranking
              title={t('byDish')}
              color="jade.6"
              rows={sales.dishes.map((dish) => ({
                ...dish,
                detail: restaurantTexts.t('portions', { count: dish.portions }),
              }))}
            />
            <Ranking
              title={t('byBranch')}
              color="clay.5"
              rows={sales.branches.map((branch) => ({
                ...branch,
                detail: t('parties', { count: branch.parties }),
              }))}
            />
          </SimpleGrid>
        )}
      </Loaded>
    </>
  );
}
