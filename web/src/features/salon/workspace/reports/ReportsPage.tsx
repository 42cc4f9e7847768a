import { SimpleGrid, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { DailyChart } from '@/shared/charts/DailyChart';
import { ShareBars } from '@/shared/charts/ShareBars';
import { SpanFilter, useSpan } from '@/shared/dates/recent-period';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { ListControls } from '@/shared/list/controls';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Loaded } from '@/shared/ui/states';
import { bookingTexts } from '../bookings/texts';
import { useSalon } from '../use-salon';
import { type Share, salonFiguresQuery } from './api';
import { RevenueReport } from './RevenueReport';
import { reportTexts } from './texts';

export default function ReportsPage() {
  const t = useTexts(reportTexts);
  const { may } = useSalon();
  const period = useSpan();
  const seesAll = may('reports.read', 'all');
  return (
    <>
      <PageHeader title={t(seesAll ? 'title' : 'mine')} description={t('lead')} />
      <ListControls>
        <SpanFilter />
      </ListControls>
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
    <ShareBars
      title={title}
      shares={shares.map(({ name, takings, completed }) => ({
        name: name ?? bookingTexts.t('former'),
        detail: t('times', { count: completed }),
        value: takings,
      }))}
    />
  );
}
