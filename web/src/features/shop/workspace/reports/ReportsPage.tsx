import { IconReportAnalytics } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { ReportLink } from '@/features/sales/workspace/report/ReportLink';
import { useProvinces } from '@/shared/catalogue/catalogue';
import { SpanFilter, useSpan } from '@/shared/dates/recent-period';
import { formatAmount, formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { ListControls } from '@/shared/list/controls';
import { ListTabs } from '@/shared/list/ListTabs';
import { PagedList } from '@/shared/list/PagedList';
import { TitleCell } from '@/shared/list/TitleCell';
import { useUrlState } from '@/shared/routing/use-url-state';
import { ExportButton } from '@/shared/sheets/ExportButton';
import { PageHeader } from '@/shared/ui/PageHeader';
import { figureTexts } from '../figures/texts';
import { useShop } from '../use-shop';
import {
  type Figure,
  figuresOf,
  type Report,
  type ReportRow,
  reportQuery,
  reportTotalsQuery,
  selectReport,
} from './api';
import { OrdersFile } from './OrdersFile';
import { reportTexts } from './texts';

const inMoney: Figure[] = ['subtotal', 'discount', 'given_up', 'sales', 'shipping'];

function show(figure: Figure, value: number | null = null) {
  if (value === null) return '—';
  return inMoney.includes(figure) ? formatMoney(value) : formatAmount(value);
}

function useRowName(report: Report) {
  const provinces = useProvinces();
  return ({ id, name }: ReportRow) =>
    report === 'provinces' ? provinces.nameOf(id) : (name ?? id);
}

export default function ReportsPage() {
  const t = useTexts(reportTexts);
  const url = useUrlState();
  const { can } = useShop();
  const span = useSpan();
  const reports = ['provinces', 'vouchers', 'stock'] as const;
  const report = url.choice<Report>('report', reports);
  const rows = useQuery(reportQuery(span, report, url.page));
  const { data: totals } = useQuery(reportTotalsQuery(span, report));
  const nameOf = useRowName(report);
  const heading = t(report === 'stock' ? 'products' : report);

  const exporting = (
    <ExportButton
      fileName={`report-${report}`}
      query={() => selectReport(span, report, true)}
      columns={[
        { header: heading, value: nameOf },
        ...figuresOf[report].map((figure) => ({
          header: t(figure),
          value: (row: ReportRow) => row.figures[figure] ?? null,
        })),
      ]}
    />
  );
  return (
    <>
      <PageHeader
        title={t('title')}
        description={report === 'stock' ? t('stockLead') : figureTexts.t('lead')}
        actions={
          <>
            <ReportLink module="shop" />
            {can('shop.reports.export') && exporting}
          </>
        }
      />
      <ListControls>
        <ListTabs<Report> name="report" label={t('report')} options={reports} optionLabel={t} />
        <SpanFilter />
      </ListControls>
      <PagedList
        label={t('report')}
        query={rows}
        rowKey={(row) => row.id}
        empty={{ icon: IconReportAnalytics, title: t('none') }}
        columns={[
          {
            header: heading,
            cell: (row) => <TitleCell title={nameOf(row)} />,
            total: totals && t('total'),
          },
          ...figuresOf[report].map((figure) => ({
            header: t(figure),
            align: 'right' as const,
            cell: (row: ReportRow) => show(figure, row.figures[figure]),
            total: show(figure, totals?.[figure]),
          })),
        ]}
      />
      {can('shop.reports.export') && can('shop.orders.view') && <OrdersFile span={span} />}
    </>
  );
}
