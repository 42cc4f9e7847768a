import { SimpleGrid } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { ReportLink } from '@/features/sales/workspace/report/ReportLink';
import { SpanFilter, useSpan } from '@/shared/dates/recent-period';
import { useTexts } from '@/shared/i18n/texts';
import { ListControls } from '@/shared/list/controls';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Loaded } from '@/shared/ui/states';
import { Tile } from '@/shared/ui/Tile';
import { advancedFiguresQuery } from './api';
import { figureTexts } from './texts';

export default function BuyersPage() {
  const t = useTexts(figureTexts);
  return (
    <>
      <PageHeader
        title={t('buyers')}
        description={t('buyersLead')}
        actions={<ReportLink module="shop" />}
      />
      <ListControls>
        <SpanFilter />
      </ListControls>
      <Loaded query={useQuery(advancedFiguresQuery(useSpan()))}>
        {({ customers, repeat_customers }) => (
          <SimpleGrid cols={2} maw={640}>
            <Tile label={t('customers')} value={customers} />
            <Tile label={t('repeat')} value={repeat_customers} hint={t('repeatHint')} />
          </SimpleGrid>
        )}
      </Loaded>
    </>
  );
}
