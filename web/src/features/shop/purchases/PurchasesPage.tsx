import { Button, Group, Stack, Text } from '@mantine/core';
import { IconShoppingBag } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { formatMoney } from '@/shared/format/money';
import { formatDate } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { PagedItems } from '@/shared/list/PagedItems';
import { useUrlState } from '@/shared/routing/use-url-state';
import { useSignedInUser } from '@/shared/session/session';
import { PageHeader } from '@/shared/ui/PageHeader';
import { LinkCell } from '../../payments/LinkCell';
import { OrderBadges } from '../orders/OrderBadges';
import { purchasesQuery } from './api';
import { purchaseTexts } from './texts';

export default function PurchasesPage() {
  const t = useTexts(purchaseTexts);
  const purchases = useQuery(purchasesQuery(useSignedInUser().id, useUrlState().page));
  const explore = (
    <Button component={Link} to="/search?category=shop">
      {t('explore')}
    </Button>
  );
  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} />
      <PagedItems
        label={t('title')}
        query={purchases}
        empty={{ icon: IconShoppingBag, title: t('none'), action: explore }}
      >
        {(order) => (
          <Stack component="li" key={order.id} gap="xs">
            <Group justify="space-between" align="flex-start" wrap="nowrap">
              <LinkCell
                to={order.id}
                title={[order.business_name, order.reference].filter(Boolean).join(' · ')}
                detail={order.summary}
              />
              <Text fw={700}>{formatMoney(order.total)}</Text>
            </Group>
            <Group justify="space-between" gap="xs">
              <OrderBadges order={order} />
              <Text size="sm" c="dimmed">
                {formatDate(order.created_at, order.time_zone ?? undefined)}
              </Text>
            </Group>
          </Stack>
        )}
      </PagedItems>
    </>
  );
}
