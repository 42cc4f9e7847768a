import { useQuery } from '@tanstack/react-query';
import { DailyChart } from '@/shared/charts/DailyChart';
import { addDays } from '@/shared/dates/days';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { Loaded } from '@/shared/ui/states';
import { allGroupsQuery, type Filter, type ReportRow } from './api';
import { reportTexts } from './texts';

function everyDay({ from_day, to_day }: Filter, rows: ReportRow[]) {
  const sold = new Map(rows.map(({ key, net }) => [key, net]));
  const days = [];
  for (let day = to_day; day >= from_day; day = addDays(day, -1)) {
    days.unshift({ day, net: sold.get(day) ?? 0 });
  }
  return days;
}

export function DaysChart({ filter }: { filter: Filter }) {
  const t = useTexts(reportTexts);
  const isOneDay = filter.from_day === filter.to_day;
  const query = useQuery({ ...allGroupsQuery(filter, 'day'), enabled: !isOneDay });
  if (isOneDay) return null;
  return (
    <Loaded query={query}>
      {(rows) => (
        <DailyChart
          title={t('figure.net')}
          days={everyDay(filter, rows)}
          figure="net"
          format={formatMoney}
        />
      )}
    </Loaded>
  );
}
