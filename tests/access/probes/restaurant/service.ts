import type { Probe } from '../../harness/scene.ts';
import { changes, type Meal, reads } from './meal.ts';

const reservationIs = (status: string) => (m: Meal) =>
  m.db`select 1 from restaurant_reservations where id = ${m.reservation} and status::text = ${status}`;

const orderIs = (status: string) => (m: Meal) =>
  m.db`select 1 from restaurant_orders where id = ${m.order} and status::text = ${status}`;

const onceConfirmed = (act: (meal: Meal) => PromiseLike<unknown>) => async (m: Meal) => {
  await m.db`select confirm_restaurant_reservation(${m.reservation}, ${m.spare})`;
  await act(m);
};

export const serviceProbes: Record<string, Probe[]> = {
  'restaurant.ops.tables.read': [
    reads('a table', (m) => m.as`select 1 from restaurant_tables where id = ${m.table}`),
    reads('a session', (m) => m.as`select 1 from restaurant_sessions where id = ${m.session}`),
    reads('the plan', (m) => m.as`select jsonb_array_elements(restaurant_floor(${m.branch}))`),
  ],
  'restaurant.ops.sessions.open': [
    changes(
      'opens a table',
      (m) => m.as`select open_restaurant_session(${m.spare}, 2)`,
      (m) => m.db`select 1 from restaurant_sessions where table_id = ${m.spare}`,
    ),
    changes(
      'moves a party',
      (m) => m.as`select move_restaurant_session(${m.session}, ${m.spare})`,
      (m) => m.db`select 1 from restaurant_sessions where table_id = ${m.spare}`,
    ),
  ],
  'restaurant.ops.sessions.close': [
    changes(
      'closes a table that has paid',
      async (m) => {
        await m.db`select collect_cash(bill_id, gen_random_uuid()) from restaurant_tabs where session_id = ${m.session}`;
        await m.as`select close_restaurant_session(${m.session})`;
      },
      (m) =>
        m.db`select 1 from restaurant_sessions where id = ${m.session} and closed_at is not null`,
    ),
  ],
  'restaurant.ops.carts.get': [
    reads('a cart’s line', (m) => m.as`select 1 from restaurant_cart_items where id = ${m.item}`),
    reads(
      'a cart with its prices',
      (m) => m.as`select jsonb_array_elements(restaurant_session(${m.session}) -> 'cart')`,
    ),
  ],
  'restaurant.ops.carts.items.upsert': [
    changes(
      'adds to a cart',
      (m) => m.as`select add_restaurant_cart_item(${m.session}, ${m.dish}, 2)`,
      (m) => m.db`select 1 from restaurant_cart_items where id = ${m.item} and quantity = 3`,
    ),
    changes(
      'removes a line',
      (m) => m.as`select set_restaurant_cart_item(${m.session}, ${m.item}, 0)`,
      (m) =>
        m.db`select 1 where not exists (select from restaurant_cart_items where id = ${m.item})`,
    ),
  ],
  'restaurant.ops.orders.create': [
    changes(
      'sends a cart',
      (m) => m.as`select send_restaurant_order(${m.session}, gen_random_uuid())`,
      (m) =>
        m.db`select 1 from restaurant_orders where session_id = ${m.session} and id <> ${m.order}`,
    ),
  ],
  'restaurant.reservations.confirm': [
    reads(
      'a reservation',
      (m) => m.as`select 1 from restaurant_reservations where id = ${m.reservation}`,
    ),
    changes(
      'confirms a reservation',
      (m) => m.as`select confirm_restaurant_reservation(${m.reservation}, ${m.spare})`,
      reservationIs('confirmed'),
    ),
    changes(
      'declines a reservation',
      (m) => m.as`select decline_restaurant_reservation(${m.reservation}, 'Probe')`,
      reservationIs('declined'),
    ),
  ],
  'restaurant.reservations.checkin': [
    changes(
      'checks a party in',
      onceConfirmed((m) => m.as`select check_in_restaurant_reservation(${m.reservation})`),
      reservationIs('seated'),
    ),
    changes(
      'marks a no-show',
      onceConfirmed((m) => m.as`select mark_restaurant_no_show(${m.reservation})`),
      reservationIs('no_show'),
    ),
  ],
  'restaurant.kitchen.queue.read': [
    reads(
      'the board',
      (m) => m.as`select jsonb_array_elements(restaurant_kitchen_queue(${m.branch}) -> 'orders')`,
    ),
  ],
  'restaurant.orders.status.change': [
    changes(
      'starts an order',
      (m) => m.as`select move_restaurant_order(${m.order}, 'new', 'preparing')`,
      orderIs('preparing'),
    ),
    changes(
      'cancels an order',
      (m) => m.as`select cancel_restaurant_order(${m.order}, 'Probe')`,
      orderIs('cancelled'),
    ),
  ],
  'restaurant.cashier.unpaid.read': [
    reads('a tab', (m) => m.as`select 1 from restaurant_tabs where session_id = ${m.session}`),
    reads('a bill', (m) => m.as`select restaurant_bill(${m.session})`),
    reads(
      'the unpaid bills',
      (m) => m.as`select jsonb_array_elements(restaurant_unpaid_bills(${m.branch}))`,
    ),
  ],
};
