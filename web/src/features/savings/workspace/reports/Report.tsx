import '@mantine/charts/styles.layer.css';
import { BarChart } from '@mantine/charts';
import { Group } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { valueAxis } from '@/shared/charts/axis';
import { formatMoney } from '@/shared/format/money';
import { useLocale } from '@/shared/i18n/i18n';
import { ListControls } from '@/shared/list/controls';
import { SaveSheetButton } from '@/shared/sheets/SaveSheetButton';
import { PrintButton } from '@/shared/ui/PrintButton';
import { Loaded } from '@/shared/ui/states';
import { Sheet, SheetTable } from '../Sheet';
import { savingsTexts } from '../texts';
import { savingsReportTexts } from './texts';

interface Props<Data> {
  title: string;
  fileName: string;
  filters: ReactNode;
  /** The row's name, then what came and what went. Their difference and any further figures follow. */
  head: [name: string, came: string, went: string, ...more: string[]];
  query: UseQueryResult<Data>;
  toRows: (data: Data) => ReportLine[];
  format: (figure: number) => string;
}

export type ReportLine = [name: string, came: number, went: number, ...more: number[]];

// Small enough for four names side by side on a phone.
const smallTick = { fontSize: 10, fill: 'currentColor' };

/** Each of the desk's reports: a chart and a table, to print or export. */
export function Report<Data>({
  title,
  fileName,
  filters,
  query,
  toRows,
  format,
  ...props
}: Props<Data>) {
  const [name, came, went, ...more] = props.head;
  const rows = query.data === undefined ? [] : toRows(query.data);
  const axis = valueAxis(
    rows.flatMap(([, plus, minus]) => [plus, minus]),
    useLocale(),
  );
  const head = [name, came, went, savingsReportTexts.t('difference'), ...more];
  const lines = rows.map(([label, plus, minus, ...rest]) => ({
    label,
    figures: [plus, minus, plus - minus, ...rest],
  }));
  const total = {
    label: savingsTexts.t('total'),
    figures: head
      .slice(1)
      .map((_, column) => lines.reduce((sum, { figures }) => sum + (figures[column] ?? 0), 0)),
  };
  const cells = ({ label, figures }: typeof total) => [label, ...figures.map(format)];
  return (
    <>
      <ListControls>
        <Group gap="xs">{filters}</Group>
        <Group gap="xs">
          <PrintButton />
          <SaveSheetButton
            fileName={fileName}
            rows={[...lines, total]}
            columns={head.map((header, column) => ({
              header,
              value: ({ label, figures }) => (column === 0 ? label : (figures[column - 1] ?? 0)),
            }))}
          />
        </Group>
      </ListControls>
      <Loaded query={query}>
        {() => (
          <Sheet title={title}>
            <BarChart
              h={220}
              data={rows.map(([label, plus, minus]) => ({ label, plus, minus }))}
              dataKey="label"
              series={[
                { name: 'plus', label: came, color: 'jade.6' },
                { name: 'minus', label: went, color: 'clay.5' },
              ]}
              withLegend
              legendProps={{ itemSorter: null }}
              valueFormatter={format}
              tickLine="none"
              xAxisProps={rows.length <= 4 ? { interval: 0, tick: smallTick } : { minTickGap: 16 }}
              yAxisProps={axis}
              barChartProps={{ margin: { top: 10 }, barGap: 0 }}
              barProps={{ radius: 3, maxBarSize: 48, isAnimationActive: false }}
            />
            <SheetTable
              head={head}
              body={lines.map(cells)}
              foot={cells(total)}
              narrow={format === formatMoney ? 'listed' : 'beside'}
            />
          </Sheet>
        )}
      </Loaded>
    </>
  );
}
