import { beforeAll, expect, it } from 'vitest';
import { newUser, now } from '../../support/index.ts';
import { inParallel, rpc } from '../fixtures.ts';
import { key } from '../payments/fixtures.ts';
import { newRestaurant, type Restaurant } from './fixtures.ts';

let place: Restaurant;
beforeAll(async () => {
  place = await newRestaurant();
});

const call = (name: string, args: object) => rpc(place.owner, name, args);
const thrice = (name: string, args: object) => inParallel(3, () => call(name, args));
const refusal = async (name: string, args: object) =>
  (await place.owner.client.rpc(name, args)).error?.message;

async function reserve(guest = place.owner) {
  const reservation_id = await rpc(guest, 'request_restaurant_reservation', {
    branch_id: place.branch_id,
    name: 'Hạnh',
    phone: '0912345678',
    party_size: 3,
    starts_at: new Date(Number(await now()) + 3_600_000).toISOString(),
    ...key(),
  });
  return { reservation_id };
}

it('adds a portion once, and changes no quantity or order that has moved on', async () => {
  const [session_id, dish_id] = [await place.seat(), await place.addDish('Nem', 10_000)];
  const lines = await thrice('add_restaurant_cart_item', { session_id, dish_id, ...key() });
  const { cart } = await call('restaurant_session', { session_id });
  expect(cart).toMatchObject([{ quantity: 1 }]);
  expect(new Set(lines)).toEqual(new Set([cart[0].id]));

  const line = { session_id, item_id: cart[0].id, seen_quantity: 1 };
  await thrice('set_restaurant_cart_item', { ...line, quantity: 3 });
  expect(await refusal('set_restaurant_cart_item', { ...line, quantity: 0 })).toBe(
    'changed_meanwhile',
  );

  const order_id = await call('send_restaurant_order', { session_id, ...key() });
  await call('move_restaurant_order', { order_id, from_status: 'new', to_status: 'preparing' });
  const cancel = { order_id, reason: 'Nhầm', ...key() };
  expect(await refusal('cancel_restaurant_order', { ...cancel, seen_status: 'new' })).toBe(
    'restaurant_order_moved',
  );
  await thrice('cancel_restaurant_order', { ...cancel, seen_status: 'preparing' });

  const table = await place.addTable();
  await thrice('move_restaurant_session', { session_id, table_id: table.id });
  await thrice('close_restaurant_session', { session_id });
  expect(await call('restaurant_session', { session_id })).toMatchObject({
    table: table.name,
    total: 0,
    closed_at: expect.any(String),
  });
});

it('lets one of two people who saw a request decide it', async () => {
  const [seen, tables] = [
    { ...(await reserve()), seen_status: 'requested' },
    [await place.addTable(), await place.addTable()],
  ];
  const refusals = await inParallel(2, (n) =>
    refusal('confirm_restaurant_reservation', { ...seen, table_id: tables[n].id }),
  );
  expect(refusals.toSorted()).toEqual(['restaurant_reservation_decided', undefined]);
  await call('confirm_restaurant_reservation', {
    ...seen,
    table_id: tables[refusals.indexOf(undefined)].id,
  });
  expect(await refusal('decline_restaurant_reservation', { ...seen, reason: 'Hết bàn' })).toBe(
    'restaurant_reservation_decided',
  );

  const sessions = await thrice('check_in_restaurant_reservation', {
    reservation_id: seen.reservation_id,
    ...key(),
  });
  expect(sessions).toEqual([expect.any(String), sessions[0], sessions[0]]);
});

it('moves a reservation only from the table that was seen', async () => {
  const reservation = await reserve();
  const tables = [await place.addTable(), await place.addTable(), await place.addTable()];
  const move = (to: number, from?: number) =>
    refusal('confirm_restaurant_reservation', {
      ...reservation,
      table_id: tables[to].id,
      seen: { table_id: from === undefined ? null : tables[from].id },
    });
  expect([await move(0), await move(1, 0), await move(1, 0)]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(await move(2, 0)).toBe('changed_meanwhile');
});

it('declines and cancels a reservation once', async () => {
  const guest = await newUser();
  const [declined, cancelled] = [await reserve(guest), await reserve(guest)];
  await thrice('decline_restaurant_reservation', {
    ...declined,
    reason: 'Hết bàn',
    seen_status: 'requested',
    ...key(),
  });
  await inParallel(2, () => rpc(guest, 'cancel_restaurant_reservation', cancelled));
  const { data } = await guest.client
    .from('restaurant_reservations')
    .select('status')
    .order('status');
  expect(data).toEqual([{ status: 'declined' }, { status: 'cancelled' }]);
});

it('tells whoever lays out tables of their reservations, by name only if they may read those', async () => {
  const [{ id: table_id }, manager, waiter] = [
    await place.addTable(),
    await place.hire('manager'),
    await place.hire('staff'),
  ];
  await call('confirm_restaurant_reservation', { ...(await reserve()), table_id });
  const ahead = () => rpc(manager, 'restaurant_table_reservations', { table_id });
  expect(await ahead()).toMatchObject([{ name: 'Hạnh', party_size: 3 }]);

  const { data: member } = await place.owner.client
    .from('members')
    .select('id')
    .eq('user_id', manager.id)
    .single();
  for (const permission of ['restaurant.reservations.confirm', 'restaurant.reservations.checkin']) {
    await call('set_member_permission', { member_id: member.id, permission, setting: 'deny' });
  }
  expect(await ahead()).toMatchObject([{ name: null, party_size: 3 }]);
  const { error } = await waiter.client.rpc('restaurant_table_reservations', { table_id });
  expect(error?.message).toBe('permission_denied');
});

it('keeps both of two parallel changes to a branch’s dish, and to the settings', async () => {
  const { business_id, branch_id } = place;
  const here = { branch_id, dish_id: await place.addDish('Phở', 60_000) };
  await Promise.all([
    call('set_restaurant_branch_dish', { ...here, price: 65_000 }),
    call('set_restaurant_branch_dish', { ...here, is_available: false, keeps_price: true }),
    call('save_restaurant_settings', { business_id, hold_minutes: 20 }),
    call('save_restaurant_settings', { business_id, max_guest_tables: 9 }),
  ]);
  const { data } = await place.owner.client.from('restaurant_branch_dishes').select().match(here);
  expect(data).toMatchObject([{ price: 65_000, is_available: false }]);
  expect(await call('read_restaurant_settings', { business_id })).toMatchObject({
    hold_minutes: 20,
    max_guest_tables: 9,
    late_minutes: 15,
  });
});
