import { Button } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useTexts } from '@/shared/i18n/texts';
import { confirmAction, openDialog } from '@/shared/ui/dialogs';
import { useAction } from '@/shared/ui/use-action';
import type { OrderStatus } from '../../names';
import { awaitsPayment, cancelOrder, isCancellable, type Order } from '../../orders/api';
import { askWithNote } from '../../orders/NoteForm';
import { orderTexts } from '../../orders/texts';
import { useShop } from '../use-shop';
import { declineReturn, moveOrder } from './api';
import { ReturnForm } from './ReturnForm';
import { ShipOrCancel } from './ShipOrCancel';
import { staffOrderTexts } from './texts';

/** The moves that the database would allow from here, the usual one last. */
export function OrderActions({ order }: { order: Order }) {
  const t = useTexts(staffOrderTexts);
  const { can } = useShop();
  const { id, status } = order;
  const done = t('moved');
  const moving = useAction((to: OrderStatus) => moveOrder(order, to), done);

  const cancel = () =>
    askWithNote({
      title: orderTexts.t('cancel'),
      message: t('cancelAsk'),
      destructive: true,
      action: (note) => cancelOrder(id, note, status),
      done: orderTexts.t('cancelled'),
    });
  const askTracking = (even_if_refunded: boolean) =>
    askWithNote({
      title: t('to.shipping'),
      message: t('shipAsk'),
      label: t('tracking'),
      isOptional: true,
      action: (note) => moveOrder(order, 'shipping', { note, even_if_refunded }),
      done,
    });
  const ship = () =>
    order.is_refunded
      ? openDialog(
          t('refundedTitle'),
          <ShipOrCancel
            ship={() => askTracking(true)}
            cancel={can('shop.orders.cancel') && cancel}
          />,
        )
      : askTracking(false);
  const deliver = () =>
    confirmAction({
      title: t('to.delivered'),
      message: t('deliverAsk'),
      action: () => moveOrder(order, 'delivered'),
      done,
    });
  const takeBack = () => openDialog(t('to.returned'), <ReturnForm order={order} />);
  const decline = () =>
    askWithNote({
      title: t('decline'),
      message: t('declineAsk'),
      action: (note) => declineReturn(id, note),
      done,
    });

  const isAskedBack = order.return_state === 'requested';
  const isOut = status === 'shipping' || status === 'delivered';
  const moves = [
    isAskedBack && { label: t('decline'), onClick: decline },
    (isOut || isAskedBack) && { label: t('to.returned'), onClick: takeBack, isUsual: isAskedBack },
    status === 'pending' && {
      label: t('to.confirmed'),
      onClick: () => moving.mutate('confirmed'),
      isUsual: true,
      disabled: awaitsPayment(order),
    },
    status === 'confirmed' && {
      label: t('to.shipping'),
      onClick: ship,
      isUsual: true,
      disabled: awaitsPayment(order),
    },
    status === 'shipping' && { label: t('to.delivered'), onClick: deliver, isUsual: true },
    status === 'delivered' &&
      !isAskedBack && {
        label: t('to.completed'),
        onClick: () => moving.mutate('completed'),
        isUsual: true,
        disabled: order.due > 0,
      },
  ].filter((move) => move !== false);

  return (
    <>
      {status !== 'cancelled' && (
        <Button
          component={Link}
          to="slip"
          variant="default"
          leftSection={<IconPrinter size={18} />}
        >
          {t('slip')}
        </Button>
      )}
      {isCancellable(order) && can('shop.orders.cancel') && (
        <Button variant="default" onClick={cancel}>
          {orderTexts.t('cancel')}
        </Button>
      )}
      {can('shop.orders.update_status') &&
        moves.map(({ label, isUsual, ...button }) => (
          <Button
            key={label}
            variant={isUsual ? 'filled' : 'default'}
            loading={moving.isPending}
            {...button}
          >
            {label}
          </Button>
        ))}
    </>
  );
}
