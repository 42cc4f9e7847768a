import { SimpleGrid } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { DailyChart } from '@/shared/charts/DailyChart';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { SpanFilter, useRecentDays } from '@/shared/dates/recent-period';
import { formatMoney } from '@/shared/format/money';
import { defineTexts, useTexts } from '@/shared/i18n/texts';
import { ListControls } from '@/shared/list/controls';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Loaded } from '@/shared/ui/states';

const texts = defineTexts({
  title: { vi: 'Thống kê', en: 'Analytics' },
  lead: {
    vi: 'Số liệu của cả nền tảng theo ngày, tính theo giờ Việt Nam.',
    en: 'The whole platform by day, in Vietnam’s time.',
  },
  revenue: {
    vi: 'Doanh thu gói thành viên, đã trừ hoàn tiền',
    en: 'Revenue from packages, less refunds',
  },
  views: { vi: 'Lượt xem trang tiệm', en: 'Views of business pages' },
  bookings: { vi: 'Lịch hẹn', en: 'Bookings' },
  sign_ups: { vi: 'Tài khoản mới', en: 'Sign-ups' },
  businesses: { vi: 'Tiệm mới', en: 'New businesses' },
});

export default function AnalyticsPage() {
  const t = useTexts(texts);
  const period = useRecentDays();
  const figures = useQuery({
    queryKey: ['platform-figures', period],
    queryFn: () => unwrap(supabase.rpc('platform_figures', period)),
    placeholderData: keepPreviousData,
  });
  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} />
      <ListControls>
        <SpanFilter offered={[7, 30, 90, 365]} />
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
