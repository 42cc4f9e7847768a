import { MonthPickerInput } from '@mantine/dates';
import { useQuery } from '@tanstack/react-query';
import { useBranches } from '@/features/core/workspace/branches/api';
import type { DataOf } from '@/shared/data/types';
import { DayInput } from '@/shared/dates/DayInput';
import { isDay } from '@/shared/dates/days';
import { PeriodFilter, usePeriod } from '@/shared/dates/PeriodFilter';
import { formatAmount, formatMoney } from '@/shared/format/money';
import { formatDay } from '@/shared/format/time';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { ListFilter } from '@/shared/list/controls';
import { ListTabs } from '@/shared/list/ListTabs';
import { useUrlState } from '@/shared/routing/use-url-state';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Loaded } from '@/shared/ui/states';
import { type SavingsOffer, type SavingsType, savingsOfferQuery } from '../terms/api';
import { savingsTexts } from '../texts';
import { useDesk } from '../use-desk';
import { cashReportQuery, monthlyReportQuery } from './api';
import { Report, type ReportLine } from './Report';
import { savingsReportTexts } from './texts';

const kinds = ['daily', 'monthly', 'branches'] as const;

export default function SavingsReportsPage() {
  const t = useTexts(savingsReportTexts);
  const Shown = { daily: Daily, monthly: Monthly, branches: ByBranch }[
    useUrlState().choice('report', kinds)
  ];
  return (
    <>
      <PageHeader
        title={t('title')}
        description={t('lead')}
        actions={
          <ListTabs
            name="report"
            label={t('kind')}
            options={kinds}
            optionLabel={(kind) => t(kind)}
          />
        }
      />
      <Loaded query={useQuery(savingsOfferQuery(useDesk().id))}>
        {(offer) => <Shown offer={offer} />}
      </Loaded>
    </>
  );
}

function useReportDay(offer: SavingsOffer) {
  const url = useUrlState();
  return [
    isDay(url.text('day')) ? url.text('day') : offer.today,
    (day: string | null) => day && url.set({ day }),
  ] as const;
}

type CashRow = DataOf<typeof cashReportQuery>[number];

const cashLine = (name: string, row?: CashRow): ReportLine => [
  name,
  row?.cash_in ?? 0,
  row?.cash_out ?? 0,
  row?.interest ?? 0,
];

function Daily({ offer }: { offer: SavingsOffer }) {
  const t = useTexts(savingsReportTexts);
  const { id, typeName } = useDesk();
  const [day, setDay] = useReportDay(offer);
  return (
    <Report
      title={t('title.daily', { day: formatDay(day) })}
      fileName={`savings-${day}`}
      filters={
        <DayInput
          aria-label={savingsTexts.t('date')}
          radius="xl"
          w={150}
          value={day}
          onChange={setDay}
        />
      }
      head={[savingsTexts.t('type'), t('cash_in'), t('cash_out'), t('interest')]}
      query={useQuery(cashReportQuery({ business_id: id, from_day: day, to_day: day }))}
      toRows={(rows) =>
        offer.types.map((type) =>
          cashLine(
            typeName(type),
            rows.find(({ type_id }) => type_id === type.id),
          ),
        )
      }
      format={formatMoney}
    />
  );
}

function Monthly({ offer }: { offer: SavingsOffer }) {
  const t = useTexts(savingsReportTexts);
  const { id, typeName } = useDesk();
  const [month, setMonth] = useReportDay(offer);
  const typeId = useUrlState().text('type');
  const type = offer.types.find((one) => one.id === typeId);
  const nameOf = (one?: SavingsType) => (one ? typeName(one) : t('allTypes'));
  return (
    <Report
      title={`${t('title.monthly', { month: formatDay(month).slice(3) })} · ${nameOf(type)}`}
      fileName={`savings-books-${month.slice(0, 7)}`}
      filters={
        <>
          <MonthPickerInput
            aria-label={t('month')}
            locale={useLocale()}
            valueFormat="MM/YYYY"
            radius="xl"
            w={110}
            value={month}
            onChange={setMonth}
          />
          <ListFilter
            name="type"
            label={savingsTexts.t('type')}
            options={['', ...offer.types.map((one) => one.id)]}
            optionLabel={(option) => nameOf(offer.types.find((one) => one.id === option))}
          />
        </>
      }
      head={[savingsTexts.t('date'), t('opened'), t('closed')]}
      query={useQuery(monthlyReportQuery({ business_id: id, month, type_id: type?.id }))}
      toRows={(days) =>
        days.map(({ day, opened, closed }) => [formatDay(day).slice(0, 5), opened, closed])
      }
      format={formatAmount}
    />
  );
}

function ByBranch({ offer }: { offer: SavingsOffer }) {
  const t = useTexts(savingsReportTexts);
  const branches = useBranches().options;
  const fallback = { from: `${offer.today.slice(0, 8)}01`, to: offer.today };
  const { from = fallback.from, to = fallback.to } = usePeriod(fallback);
  return (
    <Report
      title={t('title.branches', { from: formatDay(from), to: formatDay(to) })}
      fileName={`savings-branches-${from}-${to}`}
      filters={<PeriodFilter fallback={fallback} />}
      head={[savingsTexts.t('branch'), t('cash_in'), t('cash_out'), t('interest')]}
      query={useQuery(cashReportQuery({ business_id: useDesk().id, from_day: from, to_day: to }))}
      toRows={(rows) =>
        [
          ...new Set([
            ...branches.map(({ value }) => value),
            ...rows.flatMap(({ branch_id }) => branch_id ?? []),
          ]),
        ].map((id) =>
          cashLine(
            branches.find(({ value }) => value === id)?.label ?? '—',
            rows.find(({ branch_id }) => branch_id === id),
          ),
        )
      }
      format={formatMoney}
    />
  );
}
