import { Text } from '@mantine/core';
import { IconTruckDelivery } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import { LinkCell } from '@/features/payments/LinkCell';
import type { Page } from '@/shared/data/paging';
import { formatMoney } from '@/shared/format/money';
import { formatDateTime } from '@/shared/format/time';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { PagedList } from '@/shared/list/PagedList';
import { TitleCell } from '@/shared/list/TitleCell';
import type { Order } from '../../orders/api';
import { OrderBadges } from '../../orders/OrderBadges';
import { sumTexts } from '../../Sums';
import { useColleagues } from '../colleagues';
import { useShop } from '../use-shop';
import { staffOrderTexts } from './texts';

export function OrderList({ query }: { query: UseQueryResult<Page<Order>> }) {
  const t = useTexts(staffOrderTexts);
  const { home, time_zone } = useShop();
  const { nameOf } = useColleagues();
  return (
    <PagedList
      label={t('title')}
      query={query}
      rowKey={(order) => order.id}
      empty={{ icon: IconTruckDelivery, title: t('none') }}
      columns={[
        {
          header: t('order'),
          cell: ({ id, reference, created_at }) => (
            <LinkCell
              to={`${home}/orders/${id}`}
              title={reference}
              detail={formatDateTime(created_at, time_zone)}
            />
          ),
        },
        {
          header: t('recipient'),
          cell: (order) => (
            <TitleCell
              quiet
              title={order.recipient_name ?? '—'}
              detail={
                <Text span inherit display="block" maw={250} truncate>
                  {order.summary}
                </Text>
              }
            />
          ),
        },
        {
          header: commonTexts.t('status'),
          cell: (order) => (
            <TitleCell title={<OrderBadges order={order} />} detail={nameOf(order.assignee_id)} />
          ),
        },
        {
          header: sumTexts.t('total'),
          align: 'right',
          cell: ({ total, payment_method }) => (
            <TitleCell title={formatMoney(total)} detail={t(payment_method)} />
          ),
        },
      ]}
    />
  );
}
