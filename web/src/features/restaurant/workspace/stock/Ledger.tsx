import { Text } from '@mantine/core';
import { IconBook } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useWorkspace } from '@/shared/access/use-permissions';
import { addDays, today } from '@/shared/dates/days';
import { PeriodFilter, usePeriod } from '@/shared/dates/PeriodFilter';
import { formatDateTime } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { ListControls, ListFilter } from '@/shared/list/controls';
import { PagedList } from '@/shared/list/PagedList';
import { TitleCell } from '@/shared/list/TitleCell';
import { useUrlState } from '@/shared/routing/use-url-state';
import { restaurantTexts } from '../../texts';
import { actorName } from '../actor';
import { instantsOf } from '../days';
import { ledgerQuery, levelsQuery } from './api';
import { stockTexts } from './texts';

export function Ledger({ branchId }: { branchId: string }) {
  const t = useTexts(stockTexts);
  const word = restaurantTexts.t;
  const { time_zone } = useWorkspace();
  const url = useUrlState();
  const week = { from: addDays(today(time_zone), -6), to: today(time_zone) };
  const { from = week.from, to = week.to } = usePeriod();
  const { data: levels = [] } = useQuery(levelsQuery(branchId));
  const names = new Map(levels.map(({ dish_id, name }) => [dish_id, name]));
  const dishId = names.has(url.text('dish')) ? url.text('dish') : undefined;
  const query = useQuery(
    ledgerQuery(branchId, instantsOf({ from, to }, time_zone), dishId, url.page),
  );
  return (
    <>
      <ListControls>
        <PeriodFilter fallback={week} />
        <ListFilter
          name="dish"
          label={word('dish')}
          options={['all', ...names.keys()]}
          optionLabel={(id) => names.get(id) ?? t('allDishes')}
        />
      </ListControls>
      <PagedList
        label={t('tab.ledger')}
        query={query}
        rowKey={({ id }) => id}
        empty={{ icon: IconBook, title: t('noMovements') }}
        columns={[
          {
            header: word('dish'),
            cell: (row) => (
              <TitleCell
                title={names.get(row.dish_id)}
                detail={formatDateTime(row.created_at, time_zone)}
              />
            ),
          },
          {
            header: word('reason'),
            cell: ({ reason, note }) => (
              <TitleCell quiet title={t(`reason.${reason}`)} detail={note} />
            ),
          },
          { header: word('who'), cell: actorName },
          {
            header: t('change'),
            align: 'right',
            cell: ({ change }) => (
              <Text span size="sm" fw={600} c={change < 0 ? 'red' : 'jade'}>
                {change > 0 ? `+${change}` : change}
              </Text>
            ),
          },
          { header: t('onHandAfter'), align: 'right', cell: ({ on_hand }) => on_hand },
        ]}
      />
    </>
  );
}
