import { Anchor, Stack, Text, Title } from '@mantine/core';
import { IconPackageImport } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { formatAmount } from '@/shared/format/money';
import { formatDateTime } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { PagedList } from '@/shared/list/PagedList';
import { TitleCell } from '@/shared/list/TitleCell';
import { useUrlState } from '@/shared/routing/use-url-state';
import { useColleagues } from '../colleagues';
import type { Variant } from '../products/api';
import { productTexts } from '../products/texts';
import { useShop } from '../use-shop';
import { ledgerQuery } from './api';
import { stockTexts } from './texts';

export function Ledger({ variants }: { variants: Variant[] }) {
  const t = useTexts(stockTexts);
  const { home, time_zone } = useShop();
  const { nameOf } = useColleagues();
  const variantIds = variants.map(({ id }) => id);
  const moves = useQuery(ledgerQuery(variantIds, useUrlState().page));
  return (
    <Stack gap="sm">
      <Title order={2}>{t('ledger')}</Title>
      <PagedList
        label={t('ledger')}
        query={moves}
        rowKey={(move) => move.id}
        empty={{ icon: IconPackageImport, title: t('none') }}
        columns={[
          {
            header: t('what'),
            cell: ({ kind, note, actor_id, order_id, reference }) => (
              <TitleCell
                title={t(kind)}
                detail={
                  reference ? (
                    <Anchor component={Link} to={`${home}/orders/${order_id}`} inherit>
                      {reference}
                    </Anchor>
                  ) : (
                    [nameOf(actor_id), note].filter(Boolean).join(' · ')
                  )
                }
              />
            ),
          },
          { header: productTexts.t('label'), cell: ({ label, sku }) => label ?? sku },
          { header: t('when'), cell: (move) => formatDateTime(move.created_at, time_zone) },
          {
            header: t('change'),
            align: 'right',
            cell: ({ change }) => (
              <Text size="sm" fw={600} c={change > 0 ? 'jade' : undefined}>
                {change > 0 ? '+' : '−'}
                {formatAmount(Math.abs(change))}
              </Text>
            ),
          },
          { header: t('after'), align: 'right', cell: (move) => formatAmount(move.stock_after) },
        ]}
      />
    </Stack>
  );
}
