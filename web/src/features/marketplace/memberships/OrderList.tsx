import { Button, Group } from '@mantine/core';
import { IconReceipt, IconX } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link, useNavigate } from 'react-router';
import { formatDate } from '@/shared/format/time';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { PagedList } from '@/shared/list/PagedList';
import { RowMenu } from '@/shared/list/RowMenu';
import { TitleCell } from '@/shared/list/TitleCell';
import { useUrlState } from '@/shared/routing/use-url-state';
import { useSignedInUser } from '@/shared/session/session';
import { confirmAction } from '@/shared/ui/dialogs';
import { cancelOrder, type Order, ordersQuery } from './api';
import { orderColumns } from './order-columns';
import { membershipTexts } from './texts';

function BuyerActions({ order }: { order: Order }) {
  const t = useTexts(membershipTexts);
  const navigate = useNavigate();
  const { id, reference, status, pay_token } = order;
  const confirmCancel = () =>
    confirmAction({
      title: t('cancel'),
      message: t('cancelAsk', { reference }),
      destructive: true,
      action: () => cancelOrder(id),
      done: t('cancelled'),
    });
  return (
    <Group gap={4} wrap="nowrap" justify="flex-end">
      {Boolean(order.due) && (
        <Button component={Link} to={`/pay/${pay_token}`} size="xs" flex="none">
          {t('pay')}
        </Button>
      )}
      <RowMenu
        name={reference}
        actions={[
          Boolean(order.paid) && {
            label: t('receipt'),
            icon: IconReceipt,
            onClick: () => navigate(`/pay/${pay_token}/receipt`),
          },
          status === 'pending' && {
            label: t('cancel'),
            icon: IconX,
            destructive: true,
            onClick: confirmCancel,
          },
        ]}
      />
    </Group>
  );
}

/** A person's orders, or a business's. Only whoever placed one can pay or cancel it. */
export function OrderList({ party, id }: { party: 'user_id' | 'business_id'; id: string }) {
  const t = useTexts(membershipTexts);
  const locale = useLocale();
  const user = useSignedInUser();
  const orders = useQuery(ordersQuery(party, id, useUrlState().page));
  const title = (order: Order) =>
    [order[`package_name_${locale}`], party === 'user_id' && (order.business_name ?? t('waiting'))]
      .filter(Boolean)
      .join(' · ');
  return (
    <PagedList
      label={t('orders')}
      query={orders}
      rowKey={(order) => order.id}
      empty={{ icon: IconReceipt, title: t('none') }}
      columns={[
        {
          header: t('package'),
          cell: (order) => (
            <TitleCell
              title={title(order)}
              detail={`${order.reference} · ${formatDate(order.created_at)}`}
            />
          ),
        },
        ...orderColumns(),
      ]}
      actions={(order) => order.user_id === user.id && <BuyerActions order={order} />}
    />
  );
}
