import { Button, Group, Paper } from '@mantine/core';
import { IconActivity } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { useWorkspace } from '@/shared/access/use-permissions';
import { currentLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { ListControls, ListFilter } from '@/shared/list/controls';
import { ListTabs } from '@/shared/list/ListTabs';
import { PagedList } from '@/shared/list/PagedList';
import { Rows } from '@/shared/list/Rows';
import { TitleCell } from '@/shared/list/TitleCell';
import { useUrlState } from '@/shared/routing/use-url-state';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Empty, Loaded } from '@/shared/ui/states';
import { restaurantTexts } from '../../texts';
import { actorName } from '../actor';
import { useBranches } from '../BranchPage';
import { DayFilter, useDay } from '../DayFilter';
import { formatSecond, happeningName } from '../happenings';
import { logQuery, orders, timesQuery } from './api';
import { logTexts } from './texts';

const tabs = ['log', 'slow'] as const;
const periods = ['7', '1', '30'] as const;

const formatMs = (ms: number) =>
  `${ms.toLocaleString(currentLocale(), { minimumFractionDigits: 1, maximumFractionDigits: 1 })} ms`;

function Log() {
  const t = useTexts(logTexts);
  const { id, time_zone } = useWorkspace();
  const url = useUrlState();
  const { data: branches = [] } = useBranches('restaurant.observability.admin.read');
  return (
    <PagedList
      label={t('tab.log')}
      query={useQuery(logQuery(id, useDay().instants, url.choice('order', orders), url.page))}
      rowKey={(row) => row.id}
      empty={{ icon: IconActivity, title: t('none') }}
      columns={[
        {
          header: t('operation'),
          cell: (row) => (
            <TitleCell
              title={happeningName(row.operation)}
              detail={branches.find((one) => one.id === row.branch_id)?.name}
            />
          ),
        },
        {
          header: restaurantTexts.t('when'),
          cell: (row) => formatSecond(row.created_at, time_zone),
        },
        { header: restaurantTexts.t('who'), cell: actorName },
        { header: t('took'), align: 'right', cell: (row) => formatMs(row.duration_ms) },
      ]}
    />
  );
}

function Slow() {
  const t = useTexts(logTexts);
  const days = Number(useUrlState().choice('days', periods));
  return (
    <Loaded query={useQuery(timesQuery(useWorkspace().id, days))}>
      {(rows) =>
        rows.length === 0 ? (
          <Paper withBorder>
            <Empty icon={IconActivity} title={t('none')} />
          </Paper>
        ) : (
          <Rows
            label={t('tab.slow')}
            rows={rows}
            rowKey={(row) => row.operation}
            columns={[
              {
                header: t('operation'),
                cell: (row) => <TitleCell title={happeningName(row.operation)} />,
              },
              { header: t('calls'), align: 'right', cell: (row) => row.calls },
              { header: t('median'), align: 'right', cell: (row) => formatMs(row.median_ms) },
              { header: t('p95'), align: 'right', cell: (row) => formatMs(row.p95_ms) },
              { header: t('max'), align: 'right', cell: (row) => formatMs(row.max_ms) },
            ]}
          />
        )
      }
    </Loaded>
  );
}

export default function LogPage() {
  const t = useTexts(logTexts);
  const { slug } = useWorkspace();
  const tab = useUrlState().choice('tab', tabs);
  return (
    <>
      <PageHeader
        title={t('title')}
        description={t('lead')}
        actions={(['audit', 'refusals'] as const).map((page) => (
          <Button key={page} component={Link} to={`/w/${slug}/${page}`} variant="default">
            {t(page)}
          </Button>
        ))}
      />
      <ListControls>
        <ListTabs
          name="tab"
          label={t('title')}
          options={tabs}
          optionLabel={(one) => t(`tab.${one}`)}
        />
        {tab === 'log' ? (
          <Group gap="xs">
            <DayFilter />
            <ListFilter
              name="order"
              label={t('order')}
              options={orders}
              optionLabel={(one) => t(one)}
            />
          </Group>
        ) : (
          <ListFilter
            name="days"
            label={t('period')}
            options={periods}
            optionLabel={(days) => t('lastDays', { count: Number(days) })}
          />
        )}
      </ListControls>
      {tab === 'log' ? <Log /> : <Slow />}
    </>
  );
}
