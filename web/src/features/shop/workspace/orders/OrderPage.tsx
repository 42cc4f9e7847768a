import { Alert, Anchor } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { formatMoney } from '../../../../shared/format/money';
import { formatDateTime } from '../../../../shared/format/time';
import { useTexts } from '../../../../shared/i18n/texts';
import { BackLink } from '../../../../shared/ui/BackLink';
import { Found } from '../../../../shared/ui/Found';
import { Section } from '../../../../shared/ui/Section';
import { ByIdInPath } from '../../../payments/ByIdInPath';
import { Checkout } from '../../../payments/checkout/Checkout';
import { Columns } from '../../Columns';
import { orderQuery, type WholeOrder } from '../../orders/api';
import { owedBack } from '../../orders/owed';
import { OrderHeader, OrderItems, OrderTimeline, Recipient } from '../../orders/sections';
import { orderTexts } from '../../orders/texts';
import { AssigneeInput, colleagueTexts } from '../colleagues';
import { useShop } from '../use-shop';
import { assignOrder } from './api';
import { OrderActions } from './OrderActions';
import { staffOrderTexts } from './texts';

export default function OrderPage() {
  return <ByIdInPath page={OrderById} />;
}

function OrderById({ id }: { id: string }) {
  const t = useTexts(staffOrderTexts);
  const { id: business_id, home } = useShop();
  return (
    <Found query={useQuery(orderQuery(id, { business_id }))}>
      {(order) => (
        <>
          <BackLink to={`${home}/orders`}>{t('title')}</BackLink>
          <OrderHeader order={order} actions={<OrderActions order={order} />} />
          <Notice order={order} />
          <Columns aside={<Aside order={order} />}>
            <OrderItems order={order} />
            {order.pay_token && <Checkout token={order.pay_token} />}
          </Columns>
        </>
      )}
    </Found>
  );
}

/** What the order is waiting for, where that is not plain from its status. */
function Notice({ order }: { order: WholeOrder }) {
  const t = useTexts(staffOrderTexts);
  const { can, time_zone } = useShop();
  const { status, pay_by, confirm_by, steps } = order;
  const asked = steps.find(({ step }) => step === 'return_requested');
  const notice = [
    order.return_state === 'requested' && t('returnRequested', { note: asked?.note ?? '—' }),
    order.payment_state === 'refund_due' &&
      [
        t('owed', { amount: formatMoney(owedBack(order)) }),
        status === 'returned' &&
          order.shipping_fee > 0 &&
          t('shippingOptional', { amount: formatMoney(order.shipping_fee) }),
        t(can('shop.orders.refund') ? 'refundNow' : 'refundWaits'),
      ]
        .filter(Boolean)
        .join(' '),
    status === 'pending' &&
      pay_by &&
      t('awaitingPayment', { time: formatDateTime(pay_by, time_zone) }),
    status === 'pending' &&
      confirm_by &&
      t('awaitingConfirmation', { time: formatDateTime(confirm_by, time_zone) }),
    status === 'delivered' && order.paid < order.total && t('collectCash'),
  ].find(Boolean);
  return (
    notice && (
      <Alert color="yellow" mb="md">
        {notice}
      </Alert>
    )
  );
}

function Aside({ order }: { order: WholeOrder }) {
  const t = useTexts(staffOrderTexts);
  const { home, can } = useShop();
  return (
    <>
      <Section title={orderTexts.t('delivery')}>
        <Recipient order={order} canCall />
        {order.customer_link_id && can('shop.customers.view') && (
          <Anchor
            component={Link}
            to={`${home}/customers/${order.customer_link_id}`}
            size="sm"
            display="block"
            mt="xs"
          >
            {t('card')}
          </Anchor>
        )}
      </Section>
      <Section title={colleagueTexts.t('assignee')}>
        <AssigneeInput
          work="takes_orders"
          value={order.assignee_id}
          disabled={!can('shop.orders.update_status')}
          assign={(assigneeId) => assignOrder(order.id, assigneeId)}
        />
      </Section>
      <OrderTimeline order={order} />
    </>
  );
}
