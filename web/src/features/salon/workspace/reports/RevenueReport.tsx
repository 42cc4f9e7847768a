import { Group, Text, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { Rows } from '@/shared/list/Rows';
import { TitleCell } from '@/shared/list/TitleCell';
import { SaveSheetButton } from '@/shared/sheets/SaveSheetButton';
import { Loaded } from '@/shared/ui/states';
import { type ReportPeriod, salonRevenueQuery } from './api';
import { reportTexts } from './texts';

const figures = ['net', 'tax', 'gross'] as const;

type ReportRow = Record<'account' | 'rate', string> & Record<(typeof figures)[number], number>;

export function RevenueReport({ period }: { period: ReportPeriod }) {
  const t = useTexts(reportTexts);
  const report = useQuery(salonRevenueQuery(period));
  const lines = (report.data ?? []).map(
    (line): ReportRow => ({
      ...line,
      account: line.account_code ? `${line.account_code} · ${line.account_name}` : '—',
      rate: line.tax_name ? `${line.tax_name} (${line.tax_percent}%)` : '—',
    }),
  );
  const sum = (figure: (typeof figures)[number]) =>
    lines.reduce((total, line) => total + line[figure], 0);
  const rows = [
    ...lines,
    { account: t('total'), rate: '', net: sum('net'), tax: sum('tax'), gross: sum('gross') },
  ];

  const columns = (['account', 'rate', ...figures] as const).map((key) => ({
    header: t(key),
    value: (row: ReportRow) => row[key],
  }));

  return (
    <section>
      <Group justify="space-between" mb="sm">
        <Title order={2}>{t('revenue')}</Title>
        {lines.length > 0 && (
          <SaveSheetButton
            fileName={`revenue-${period.from_day}-${period.to_day}`}
            rows={rows}
            columns={columns}
          />
        )}
      </Group>
      <Loaded query={report}>
        {() =>
          lines.length === 0 ? (
            <Text c="dimmed">{t('nothing')}</Text>
          ) : (
            <Rows
              label={t('revenue')}
              rows={rows}
              rowKey={({ account, rate }) => account + rate}
              columns={[
                { header: t('account'), cell: ({ account }) => <TitleCell title={account} /> },
                { header: t('rate'), cell: ({ rate }) => rate },
                ...figures.map((figure) => ({
                  header: t(figure),
                  align: 'right' as const,
                  cell: (row: ReportRow) => formatMoney(row[figure]),
                })),
              ]}
            />
          )
        }
      </Loaded>
    </section>
  );
}
