import { Badge } from '@mantine/core';
import type { Enums } from '../../shared/database.types';
import { useTexts } from '../../shared/i18n/texts';
import { restaurantTexts } from './texts';

export type OrderStatus = Enums<'restaurant_order_status'>;
type ReservationStatus = Enums<'restaurant_reservation_status'>;

export const orderColors: Record<OrderStatus, string> = {
  new: 'blue',
  preparing: 'yellow',
  ready: 'jade',
  served: 'gray',
  cancelled: 'red',
};

/** `#007` */
export const orderCode = (number: number) => `#${String(number).padStart(3, '0')}`;

export function OrderBadge({ status }: { status: OrderStatus }) {
  const t = useTexts(restaurantTexts);
  return (
    <Badge variant="light" color={orderColors[status]} flex="none">
      {t(`order.${status}`)}
    </Badge>
  );
}

const reservationColors = {
  requested: 'yellow',
  confirmed: 'jade',
  seated: 'blue',
  declined: 'red',
  no_show: 'red',
  cancelled: 'gray',
  lapsed: 'gray',
};

interface Timed {
  status: ReservationStatus;
  ends_at: string;
}

const isOver = ({ ends_at }: Timed) => Date.parse(ends_at) <= Date.now();

export const isAwaited = (reservation: Timed) =>
  ['requested', 'confirmed'].includes(reservation.status) && !isOver(reservation);

export function ReservationBadge({ reservation }: { reservation: Timed }) {
  const t = useTexts(restaurantTexts);
  const { status } = reservation;
  const state = status === 'requested' && isOver(reservation) ? 'lapsed' : status;
  return (
    <Badge variant="light" color={reservationColors[state]} flex="none">
      {t(`reservation.${state}`)}
    </Badge>
  );
}
