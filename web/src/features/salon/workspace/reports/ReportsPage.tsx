import { SimpleGrid, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { DailyChart } from '../../../../shared/charts/DailyChart';
import { ShareBars } from '../../../../shared/charts/ShareBars';
import { addDays, today } from '../../../../shared/dates/days';
import { PeriodFilter, usePeriod } from '../../../../shared/dates/PeriodFilter';
import { formatMoney } from '../../../../shared/format/money';
import { useTexts } from '../../../../shared/i18n/texts';
import { PageHeader } from '../../../../shared/ui/PageHeader';
import { Section } from '../../../../shared/ui/Section';
import { Loaded } from '../../../../shared/ui/states';
import { bookingTexts } from '../bookings/texts';
import { useSalon } from '../use-salon';
import { type Share, salonFiguresQuery } from './api';
import { RevenueReport } from './RevenueReport';
import { reportTexts } from './texts';

export default function ReportsPage() {
  const t = useTexts(reportTexts);
  const { id, zone, may } = useSalon();
  const fallback = { from: addDays(today(zone), -29), to: today(zone) };
  const { from = fallback.from, to = fallback.to } = usePeriod(fallback);
  const period = { business_id: id, from_day: from, to_day: to };
  const seesAll = may('reports.read', 'all');
  return (
    <>
      <PageHeader
        title={t(seesAll ? 'title' : 'mine')}
        description={t('lead')}
        actions={<PeriodFilter fallback={fallback} />}
      />
      <Loaded query={useQuery(salonFiguresQuery(period))}>
        {({ days, staff, services }) => (
          <Stack gap="lg">
            <SimpleGrid cols={{ base: 1, sm: 2 }}>
              <DailyChart title={t('takings')} days={days} figure="takings" format={formatMoney} />
              <DailyChart title={t('completed')} days={days} figure="completed" color="blue.5" />
              <DailyChart title={t('cancelled')} days={days} figure="cancelled" color="gray.5" />
              <DailyChart title={t('no_shows')} days={days} figure="no_shows" color="clay.5" />
              {seesAll && <Shares title={t('staff')} shares={staff} />}
              <Shares title={t('services')} shares={services} />
            </SimpleGrid>
            {seesAll && may('taxes.manage') && may('accounts.manage') && (
              <RevenueReport period={period} />
            )}
          </Stack>
        )}
      </Loaded>
    </>
  );
}

function Shares({ title, shares }: { title: string; shares: Share[] }) {
  const t = useTexts(reportTexts);
  return (
    <Section title={title}>
      {shares.length === 0 && <Text c="dimmed">{t('nothing')}</Text>}
      <ShareBars
        shares={shares.map(({ name, takings, completed }) => ({
          name: name ?? bookingTexts.t('former'),
          count: completed,
          amount: takings,
        }))}
      />
    </Section>
  );
}
