import { Button, Group, SimpleGrid } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { DailyChart } from '../../../../shared/charts/DailyChart';
import { supabase } from '../../../../shared/data/supabase';
import { unwrap } from '../../../../shared/data/unwrap';
import { addDays, today } from '../../../../shared/dates/days';
import { PeriodFilter, usePeriod } from '../../../../shared/dates/PeriodFilter';
import { formatMoney } from '../../../../shared/format/money';
import { defineTexts, useTexts } from '../../../../shared/i18n/texts';
import { ListControls } from '../../../../shared/list/controls';
import { useUrlState } from '../../../../shared/routing/use-url-state';
import { PageHeader } from '../../../../shared/ui/PageHeader';
import { Loaded } from '../../../../shared/ui/states';

const texts = defineTexts('analytics', {
  title: { vi: 'Thống kê', en: 'Analytics' },
  lead: {
    vi: 'Số liệu của cả nền tảng theo ngày, tính theo giờ Việt Nam.',
    en: 'The whole platform by day, in Vietnam’s time.',
  },
  lastDays: { vi: '{{days}} ngày', en: '{{days}} days' },
  revenue: {
    vi: 'Doanh thu gói thành viên, đã trừ hoàn tiền',
    en: 'Revenue from packages, less refunds',
  },
  views: { vi: 'Lượt xem trang tiệm', en: 'Views of business pages' },
  bookings: { vi: 'Lịch hẹn', en: 'Bookings' },
  sign_ups: { vi: 'Tài khoản mới', en: 'Sign-ups' },
  businesses: { vi: 'Tiệm mới', en: 'New businesses' },
});

const lastDays = (days: number) => ({ from: addDays(today(), 1 - days), to: today() });

export default function AnalyticsPage() {
  const t = useTexts(texts);
  const url = useUrlState();
  const fallback = lastDays(30);
  const { from = fallback.from, to = fallback.to } = usePeriod();
  const figures = useQuery({
    queryKey: ['platform-figures', from, to],
    queryFn: () => unwrap(supabase.rpc('platform_figures', { from_day: from, to_day: to })),
    placeholderData: keepPreviousData,
  });
  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} />
      <ListControls>
        <Group gap={6}>
          {[7, 30, 90, 365].map((days) => {
            const period = lastDays(days);
            const isChosen = period.from === from && period.to === to;
            return (
              <Button
                key={days}
                px="xs"
                fw={500}
                variant={isChosen ? 'filled' : 'default'}
                aria-pressed={isChosen}
                onClick={() => url.set(period)}
              >
                {t('lastDays', { days })}
              </Button>
            );
          })}
        </Group>
        <PeriodFilter fallback={fallback} />
      </ListControls>
      <Loaded query={figures}>
        {(days) => (
          <>
            <DailyChart title={t('revenue')} days={days} figure="revenue" format={formatMoney} />
            <SimpleGrid cols={{ base: 1, md: 2 }} mt="md">
              <DailyChart title={t('views')} days={days} figure="views" color="blue.5" />
              <DailyChart title={t('bookings')} days={days} figure="bookings" color="clay.5" />
              <DailyChart title={t('sign_ups')} days={days} figure="sign_ups" color="yellow.5" />
              <DailyChart title={t('businesses')} days={days} figure="businesses" />
            </SimpleGrid>
          </>
        )}
      </Loaded>
    </>
  );
}
