import { Alert, SimpleGrid, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { DailyChart } from '../../../../shared/charts/DailyChart';
import { formatMoney } from '../../../../shared/format/money';
import { useTexts } from '../../../../shared/i18n/texts';
import { PageHeader } from '../../../../shared/ui/PageHeader';
import { Loaded } from '../../../../shared/ui/states';
import { Tile } from '../Tile';
import { figuresQuery } from './api';
import { SpanFilter, useSpan } from './period';
import { Ranking } from './Ranking';
import { figureTexts } from './texts';

export default function MarginPage() {
  const t = useTexts(figureTexts);
  return (
    <>
      <PageHeader title={t('margin')} description={t('marginLead')} />
      <SpanFilter />
      <Loaded query={useQuery(figuresQuery('shop_advanced_figures', useSpan()))}>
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
            <Ranking
              title={t('bestSellers')}
              bars={best_sellers.map(({ id, name, units, sales }) => ({
                key: id,
                label: `${name} · ${t('sold', { count: units })}`,
                value: sales,
                shown: formatMoney(sales),
              }))}
            />
          </Stack>
        )}
      </Loaded>
    </>
  );
}
