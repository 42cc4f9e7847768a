import { Button } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useTexts } from '../../../../shared/i18n/texts';
import { confirmAction } from '../../../../shared/ui/dialogs';
import { useAction } from '../../../../shared/ui/use-action';
import type { OrderStatus } from '../../names';
import { cancelOrder, isCancellable, type Order } from '../../orders/api';
import { askWithNote } from '../../orders/NoteForm';
import { orderTexts } from '../../orders/texts';
import { useShop } from '../use-shop';
import { declineReturn, moveOrder } from './api';
import { staffOrderTexts } from './texts';

/** The moves that the database would allow from here, the usual one last. */
export function OrderActions({ order }: { order: Order }) {
  const t = useTexts(staffOrderTexts);
  const { can } = useShop();
  const { id, status } = order;
  const done = t('moved');
  const moving = useAction((to: OrderStatus) => moveOrder(id, to), done);

  const cancel = () =>
    askWithNote({
      title: orderTexts.t('cancel'),
      message: t('cancelAsk'),
      destructive: true,
      action: (note) => cancelOrder(id, note),
      done: orderTexts.t('cancelled'),
    });
  const ship = () =>
    askWithNote({
      title: t('to.shipping'),
      message: t('shipAsk'),
      label: t('tracking'),
      isOptional: true,
      action: (note) => moveOrder(id, 'shipping', note),
      done,
    });
  const deliver = () =>
    confirmAction({
      title: t('to.delivered'),
      message: t('deliverAsk'),
      action: () => moveOrder(id, 'delivered'),
      done,
    });
  const takeBack = () =>
    askWithNote({
      title: t('to.returned'),
      message: t('returnAsk'),
      label: t('noteForCustomer'),
      isOptional: true,
      option: t('restock'),
      action: (note, restock) => moveOrder(id, 'returned', note, restock),
      done,
    });
  const decline = () =>
    askWithNote({
      title: t('decline'),
      message: t('declineAsk'),
      action: (note) => declineReturn(id, note),
      done,
    });

  const isAskedBack = order.return_state === 'requested';
  const isOut = status === 'shipping' || status === 'delivered';
  const isPaid = order.paid === order.total;
  const moves = [
    isAskedBack && { label: t('decline'), onClick: decline },
    (isOut || isAskedBack) && { label: t('to.returned'), onClick: takeBack, isUsual: isAskedBack },
    status === 'pending' && {
      label: t('to.confirmed'),
      onClick: () => moving.mutate('confirmed'),
      isUsual: true,
      disabled: order.pay_by !== null,
    },
    status === 'confirmed' && { label: t('to.shipping'), onClick: ship, isUsual: true },
    status === 'shipping' && { label: t('to.delivered'), onClick: deliver, isUsual: true },
    status === 'delivered' &&
      !isAskedBack && {
        label: t('to.completed'),
        onClick: () => moving.mutate('completed'),
        isUsual: true,
        disabled: !isPaid,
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
