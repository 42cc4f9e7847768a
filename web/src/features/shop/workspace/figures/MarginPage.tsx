import { Alert, SimpleGrid, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { DailyChart } from '@/shared/charts/DailyChart';
import { ShareBars } from '@/shared/charts/ShareBars';
import { SpanFilter, useSpan } from '@/shared/dates/recent-period';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { ListControls } from '@/shared/list/controls';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Loaded } from '@/shared/ui/states';
import { Tile } from '@/shared/ui/Tile';
import { advancedFiguresQuery } from './api';
import { figureTexts } from './texts';

export default function MarginPage() {
  const t = useTexts(figureTexts);
  return (
    <>
      <PageHeader title={t('margin')} description={t('marginLead')} />
      <ListControls>
        <SpanFilter />
      </ListControls>
      <Loaded query={useQuery(advancedFiguresQuery(useSpan()))}>
        {({ days, margin_percent, uncosted, best_sellers, customers, repeat_customers }) => (
          <Stack>
            {uncosted > 0 && <Alert color="yellow">{t('uncosted', { count: uncosted })}</Alert>}
            <DailyChart title={t('grossMargin')} days={days} figure="margin" format={formatMoney} />
            <SimpleGrid cols={{ base: 2, sm: 3 }}>
              <Tile
                label={t('marginPercent')}
                value={margin_percent === null ? '—' : `${margin_percent}%`}
              />
              <Tile label={t('customers')} value={customers} />
              <Tile label={t('repeat')} value={repeat_customers} hint={t('repeatHint')} />
            </SimpleGrid>
            <ShareBars
              title={t('bestSellers')}
              shares={best_sellers.map(({ name, units, sales }) => ({
                name,
                detail: t('sold', { count: units }),
                value: sales,
              }))}
            />
          </Stack>
        )}
      </Loaded>
    </>
  );
}
