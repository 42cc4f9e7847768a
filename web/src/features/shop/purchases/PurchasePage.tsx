import { Alert, Button, Group, SimpleGrid, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { formatMoney } from '@/shared/format/money';
import { formatDateTime } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { useLiveEvents } from '@/shared/live/use-live-events';
import { useSignedInUser } from '@/shared/session/session';
import { BackLink } from '@/shared/ui/BackLink';
import { Found } from '@/shared/ui/Found';
import { Section } from '@/shared/ui/Section';
import { ByIdInPath } from '../../payments/ByIdInPath';
import { Checkout } from '../../payments/checkout/Checkout';
import {
  awaitsPayment,
  cancelOrder,
  isCancellable,
  orderQuery,
  type WholeOrder,
} from '../orders/api';
import { askWithNote } from '../orders/NoteForm';
import {
  OrderBalance,
  OrderHeader,
  OrderItems,
  OrderTimeline,
  Recipient,
} from '../orders/sections';
import { orderTexts } from '../orders/texts';
import { requestReturn } from './api';
import { purchaseTexts } from './texts';

export default function PurchasePage() {
  return <ByIdInPath page={PurchaseById} />;
}

function PurchaseById({ id }: { id: string }) {
  const order = useQuery(orderQuery(id, { buyer_id: useSignedInUser().id }));
  return <Found query={order}>{(found) => <Purchase order={found} />}</Found>;
}

function Purchase({ order }: { order: WholeOrder }) {
  const t = useTexts(purchaseTexts);
  useLiveEvents(order.business_id);
  const { status, pay_token, business_slug } = order;
  const isAwaitingPayment = awaitsPayment(order);
  return (
    <>
      <BackLink to="/account/purchases">{t('title')}</BackLink>
      <OrderHeader order={order} actions={<BuyerActions order={order} />} />
      <Stack>
        {isAwaitingPayment && <Alert>{t('payFirst')}</Alert>}
        {status === 'pending' && !isAwaitingPayment && !order.is_refunded && (
          <Alert>{t('placed')}</Alert>
        )}
        <RefundNotice order={order} />
        {isAwaitingPayment && pay_token && <Checkout token={pay_token} />}
        <OrderItems order={order} title={order.business_name}>
          {!isAwaitingPayment && <OrderBalance order={order} />}
        </OrderItems>
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          <OrderTimeline order={order} />
          <Section title={orderTexts.t('delivery')}>
            <Recipient order={order} />
          </Section>
        </SimpleGrid>
        {business_slug && (
          <Group gap="xs">
            <Button component={Link} to={`/shop/${business_slug}/chat`} variant="default">
              {t('write')}
            </Button>
            <Button component={Link} to={`/shop/${business_slug}`} variant="default">
              {t('shop')}
            </Button>
          </Group>
        )}
      </Stack>
    </>
  );
}

function RefundNotice({ order }: { order: WholeOrder }) {
  const t = useTexts(purchaseTexts);
  const { owed, refund_pending, steps } = order;
  const notice = [
    owed > 0 && steps.some(({ step }) => step === 'paid_late') && t('paidLate'),
    refund_pending > 0 && t('refundPending', { amount: formatMoney(refund_pending) }),
    owed > refund_pending && t('refundDue', { amount: formatMoney(owed - refund_pending) }),
  ].filter(Boolean);
  return notice.length > 0 && <Alert color="blue">{notice.join(' ')}</Alert>;
}

function BuyerActions({ order }: { order: WholeOrder }) {
  const t = useTexts(purchaseTexts);
  const cancel = () =>
    askWithNote({
      title: orderTexts.t('cancel'),
      message: t('cancelAsk'),
      isOptional: true,
      destructive: true,
      // With no status: a buyer may cancel whether or not the shop has confirmed meanwhile.
      action: (note) => cancelOrder(order.id, note),
      done: orderTexts.t('cancelled'),
    });
  const sendBack = (until: string) =>
    askWithNote({
      title: t('return'),
      message: t('returnAsk', { until: formatDateTime(until, order.time_zone ?? undefined) }),
      action: (note) => requestReturn(order.id, note),
      done: t('returnSent'),
    });

  const { return_by } = order;
  return (
    <>
      {isCancellable(order) && (
        <Button variant="default" onClick={cancel}>
          {orderTexts.t('cancel')}
        </Button>
      )}
      {order.is_returnable && return_by && (
        <Button variant="default" onClick={() => sendBack(return_by)}>
          {t('return')}
        </Button>
      )}
    </>
  );
}
