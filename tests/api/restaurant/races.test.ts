import { beforeAll, expect, it } from 'vitest';
import { newUser, now, ownerSql, type TestUser } from '../../support/index.ts';
import { inParallel, rpc, statuses } from '../fixtures.ts';
import { key } from '../payments/fixtures.ts';
import { newRestaurant, type Restaurant } from './fixtures.ts';

let place: Restaurant;
let phones: TestUser[];
beforeAll(async () => {
  place = await newRestaurant();
  phones = [await newUser(), await newUser()];
});

const add = (session_id: string, dish_id: string) =>
  place.owner.client.rpc('add_restaurant_cart_item', { session_id, dish_id });
const send = (session_id: string) =>
  place.owner.client.rpc('send_restaurant_order', { session_id, ...key() });
const sessionOf = (session_id: string) => rpc(place.owner, 'restaurant_session', { session_id });

it('gives two phones that open one table at once one session', async () => {
  for (let round = 0; round < 5; round++) {
    const { id, qr_code } = await place.addTable();
    const answers = await inParallel(2, (n) =>
      rpc(phones[n], 'join_restaurant_table', { qr_code }),
    );
    expect(answers.map(({ outcome }) => outcome).sort()).toEqual(['code_required', 'opened']);

    const sessions =
      await ownerSql()`select id, join_code from restaurant_sessions where table_id = ${id}`;
    expect(sessions).toHaveLength(1);
    const joined = await inParallel(2, (n) =>
      rpc(phones[n], 'join_restaurant_table', { qr_code, join_code: sessions[0].join_code }),
    );
    expect(joined.map(({ session_id }) => session_id)).toEqual([sessions[0].id, sessions[0].id]);
  }
});

it('gives the last portion to one of two parallel carts', async () => {
  const carts = [await place.seat(), await place.seat()];
  for (let round = 0; round < 5; round++) {
    const dish = await place.addDish(`Cá kho ${round}`, 95_000, 1);
    const results = await inParallel(2, (n) => add(carts[n], dish));
    expect(statuses(results)).toEqual([200, 409]);
    expect(results.find(({ error }) => error).error.message).toBe('restaurant_sold_out');
    expect(
      (await rpc(phones[0], 'restaurant_menu_state', { branch_id: place.branch_id })).left[dish],
    ).toBe(0);
  }
});

it('makes one order of a double tap on send', async () => {
  const session_id = await place.seat();
  await add(session_id, await place.addDish('Bún chả', 55_000));
  const tap = { session_id, ...key() };
  const ids = await inParallel(6, () => rpc(place.owner, 'send_restaurant_order', tap));
  expect(await sessionOf(session_id)).toMatchObject({ total: 55_000, orders: [{ id: ids[0] }] });
  expect(new Set(ids).size).toBe(1);
});

it('makes one order when several phones send the same cart', async () => {
  const session = await place.seat();
  const dish = await place.addDish('Nem rán', 40_000, 9);
  expect(statuses(await inParallel(4, () => add(session, dish)))).toEqual([200, 200, 200, 200]);
  expect(statuses(await inParallel(4, () => send(session)))).toEqual([200, 409, 409, 409]);
  expect(await sessionOf(session)).toMatchObject({ total: 160_000, cart: [] });
});

it('numbers parallel orders apart, whichever way round their dishes are', async () => {
  const dishes = [await place.addDish('Rau', 30_000, 6), await place.addDish('Đậu', 35_000, 6)];
  const sessions = await inParallel(6, place.seat);
  for (const session of sessions) for (const dish of dishes.reverse()) await add(session, dish);
  expect(statuses(await inParallel(6, (n) => send(sessions[n])))).toEqual(Array(6).fill(200));

  const sent = await inParallel(6, (n) => sessionOf(sessions[n]));
  expect(new Set(sent.map(({ orders }) => orders[0].number)).size).toBe(6);
  const stock =
    await ownerSql()`select on_hand from restaurant_stock where dish_id = any (${dishes})`;
  expect(stock.map(({ on_hand }) => on_hand)).toEqual([0, 0]);
});

it('never closes on a debt when a payment, an order and the closing race', async () => {
  const dish = await place.addDish('Canh cua', 70_000);
  const { client } = place.owner;
  for (let round = 0; round < 6; round++) {
    const session_id = await place.seat();
    await add(session_id, dish);
    await send(session_id);
    await add(session_id, dish);
    const [{ bill_id }] =
      await ownerSql()`select bill_id from restaurant_tabs where session_id = ${session_id}`;

    const [paid, sent, closed] = await Promise.all([
      client.rpc('collect_cash', { bill_id, amount: 70_000, ...key() }),
      send(session_id),
      client.rpc('close_restaurant_session', { session_id }),
    ]);
    expect(paid.error).toBeNull();
    const { due, closed_at } = await sessionOf(session_id);
    expect([sent.error?.message, closed.error?.message, due]).toEqual(
      closed_at
        ? ['restaurant_session_closed', undefined, 0]
        : [undefined, 'restaurant_bill_unpaid', 70_000],
    );
  }
});

it('confirms one of several reservations onto one table', async () => {
  const { id: table_id } = await place.addTable();
  const wish = {
    branch_id: place.branch_id,
    starts_at: new Date(now() + 86_400_000).toISOString(),
    party_size: 2,
    name: 'An',
    phone: '0912 345 678',
  };
  const ids = await inParallel(4, () =>
    rpc(phones[0], 'request_restaurant_reservation', { ...wish, ...key() }),
  );
  const results = await inParallel(4, (n) =>
    place.owner.client.rpc('confirm_restaurant_reservation', { reservation_id: ids[n], table_id }),
  );
  expect(results.map(({ error }) => error?.message).sort()).toEqual([
    ...Array(3).fill('restaurant_table_not_free'),
    undefined,
  ]);
});
