import { Group } from '@mantine/core';
import { IconChartBar } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { formatAmount, formatMoney } from '@/shared/format/money';
import { formatDay } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { PagedList } from '@/shared/list/PagedList';
import { TitleCell } from '@/shared/list/TitleCell';
import { isId } from '@/shared/routing/is-id';
import { useUrlState } from '@/shared/routing/use-url-state';
import { ExportButton } from '@/shared/sheets/ExportButton';
import { formatDecimal } from '../../sale';
import { formatPercent } from '../settings/rates';
import { type Filter, type Grouping, groupsQuery, type ReportRow, selectGroups } from './api';
import { figuresOf, showFigure, signedFigure } from './figures';
import { reportTexts } from './texts';
import { useChannelName } from './use-channel-name';

/** The table has no room for these. The tiles and the file have them. */
const leftOffTable = ['gross', 'given_up', 'cost'];

function useGroupName(by: Grouping) {
  const t = useTexts(reportTexts);
  const channelName = useChannelName();
  return ({ key, name }: ReportRow) => {
    if (by === 'day') return formatDay(key ?? '');
    if (by === 'channel') return channelName(key ?? '');
    if (by === 'item') return isId(key ?? '') ? (name ?? '') : t('unlisted', { name: name ?? '' });
    if (key === null) return t(`no.${by}`);
    if (by === 'tax') return formatPercent(Number(key));
    return by === 'account' ? `${key} · ${name}` : (name ?? t(`no.${by}`));
  };
}

interface Props {
  filter: Filter;
  by: Grouping;
  total: ReportRow;
  exports: boolean;
}

export function Groups({ filter, by, total, exports }: Props) {
  const t = useTexts(reportTexts);
  const nameOf = useGroupName(by);
  const query = useQuery(groupsQuery(filter, by, useUrlState().page));
  const countsUnits = by === 'item' || by === 'category';
  const figures = figuresOf(total);

  const brief = (row: ReportRow) => ({
    title: nameOf(row),
    detail: [
      countsUnits
        ? t('sold', { quantity: formatDecimal(row.quantity) })
        : t('saleCount', { count: row.sales }),
      row.returned > 0 && t('returnsOf', { amount: formatMoney(row.returned) }),
    ]
      .filter(Boolean)
      .join(' · '),
    figure: formatMoney(row.net),
    figureDetail:
      row.margin !== null && by !== 'tax'
        ? t('marginOf', { amount: formatMoney(row.margin) })
        : row.tax !== 0 && t('taxOf', { amount: formatMoney(row.tax) }),
  });

  return (
    <>
      <PagedList<ReportRow>
        label={t(by)}
        query={query}
        rowKey={(row) => row.key ?? ''}
        empty={{ icon: IconChartBar, title: t('none') }}
        brief={brief}
        columns={[
          { header: t(by), cell: (row) => <TitleCell title={nameOf(row)} />, total: t('total') },
          countsUnits
            ? {
                header: t('figure.quantity'),
                align: 'right',
                cell: (row) => formatDecimal(row.quantity),
              }
            : {
                header: t('figure.sales'),
                align: 'right',
                cell: (row) => formatAmount(row.sales),
                total: formatAmount(total.sales),
              },
          ...figures
            .filter((figure) => !leftOffTable.includes(figure))
            .map((figure) => ({
              header: t(`figure.${figure}`),
              align: 'right' as const,
              cell: (row: ReportRow) => showFigure(row, figure),
              total: showFigure(total, figure),
            })),
        ]}
      />
      {exports && (
        <Group justify="flex-end">
          <ExportButton
            fileName={`sales-by-${by}`}
            query={() => selectGroups(filter, by)}
            columns={[
              { header: t(by), value: nameOf },
              { header: t('figure.sales'), value: (row) => row.sales },
              { header: t('figure.quantity'), value: (row) => row.quantity },
              ...figures.map((figure) => ({
                header: t(`figure.${figure}`),
                value: (row: ReportRow) => signedFigure(row, figure),
              })),
            ]}
          />
        </Group>
      )}
    </>
  );
}
