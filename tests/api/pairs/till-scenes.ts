// Each trade's till, in a business that has the shop on, beside the trade's own work on the same sale.
import { ownerSql } from '../../support/index.ts';
import { rpc } from '../fixtures.ts';
import { newRestaurant } from '../restaurant/fixtures.ts';
import { freeLine, product, readSale, returnOf, sell } from '../sales/fixtures.ts';
import { at, daily, dayIn, newSalon } from '../salon/fixtures.ts';
import { address, cartOf, newShop, stocked } from '../shop/fixtures.ts';
import { by, leaving, newPerson, perform } from './people.ts';

const discount = { percent: 10, reason: 'Quen' };

/** What any till can do to a closed sale of the trade's own, and to a counter sale. The customer owes on both. */
async function atTheTill(business, saleId: string, lines: object[]) {
  const { owner, business_id, module } = business;
  const asOwner = (run) => by(owner.id, run);
  const sale = await readSale(business, saleId);
  const card = sale.customer_id;
  const spare = await rpc(owner, 'save_customer', { business_id, module, name: 'H' });
  const counter = await sell(business, [freeLine(1000), ...lines], { customer_id: card });
  const payment = await perform(
    asOwner((sql) => sql`select collect_cash(${sale.bill_id}, gen_random_uuid(), 20000)`),
  );
  const firstLineOf = ({ id, lines }) => returnOf(id, lines[0].id, 1);
  const takeBack = (of) =>
    asOwner(
      (sql) =>
        sql`select return_sale_lines(${of.id}, ${sql.json(firstLineOf(of).lines)}, 'Lỗi', gen_random_uuid())`,
    );

  return {
    sell: asOwner(
      (sql) =>
        sql`select create_sale(${business_id}, ${module}, ${sql.json(lines)}, gen_random_uuid(), customer_id => ${card})`,
    ),
    'take a line back': takeBack(sale),
    'take back at the counter': takeBack(counter),
    exchange: asOwner(
      (sql) => sql`
      select create_sale(${business_id}, ${module}, ${sql.json(lines)}, gen_random_uuid(), exchange => ${sql.json(firstLineOf(sale))})`,
    ),
    'call off': asOwner((sql) => sql`select cancel_charge(${counter.id})`),
    pay: asOwner((sql) => sql`select collect_cash(${sale.bill_id}, gen_random_uuid())`),
    refund: asOwner(
      (sql) => sql`select refund_payment(${payment}, 20000, 'Lỗi', gen_random_uuid())`,
    ),
    'put on account': asOwner((sql) => sql`select put_sale_on_account(${counter.id}, ${card})`),
    'collect the debt': asOwner(
      (sql) =>
        sql`select collect_debt(${card}, 'cash', ${sale.due - 20_000 + 500}, gen_random_uuid())`,
    ),
    'merge the card': asOwner((sql) => sql`select merge_customers(${spare}, ${card})`),
    'delete the card': asOwner((sql) => sql`delete from customer_links where id = ${card}`),
  };
}

const openShop = ({ owner, business_id }) =>
  rpc(owner, 'set_module', { business_id, module: 'shop', is_enabled: true });

async function salon() {
  const business = await newSalon(daily('00:00', '23:59'));
  const { owner, business_id, cut } = business;
  await ownerSql()`update services set duration_minutes = 15 where id = ${cut}`;
  await business.setRules({ deposit_percent: 20 });
  await openShop(business);
  const lines = [product(await stocked(business, 100_000))];
  const asOwner = (run) => by(owner.id, run);
  let scenes = 0;
  return {
    lock: (sql) => sql`select private.lock_salon(${business_id})`,
    async scene() {
      const person = await newPerson();
      const hour = String(scenes % 20).padStart(2, '0');
      const time = at(`${hour}:00`, dayIn(2 + Math.floor(scenes++ / 20)));
      const items = Array(3).fill({ service_id: cut });
      const token = await perform(
        by(
          person.id,
          (sql) =>
            sql`select book_salon_visit(${business_id}, ${sql.json(items)}, ${time}, 'Hoa', ${person.phone}, gen_random_uuid())`,
        ),
      );
      const [first, second, third] = (await rpc(owner, 'salon_ticket', { token })).bookings;
      const checkOut = ({ id }) =>
        asOwner(
          (sql) =>
            sql`select check_out_salon_bookings(array[${id}]::uuid[], gen_random_uuid(), lines => ${sql.json(lines)})`,
        );
      await perform(
        asOwner(
          (sql) => sql`
          select receive_salon_deposit(${first.id}, gen_random_uuid()),
            array(select set_salon_booking_status(id, 'arrived')::text from unnest(${[first.id, second.id, third.id]}::uuid[]) id)`,
        ),
      );
      const [sale, unpaid] = [await perform(checkOut(first)), await perform(checkOut(second))];
      return {
        ...(await atTheTill(business, String(sale), lines)),
        'check out': checkOut(third),
        'undo a check-out': asOwner((sql) => sql`select undo_salon_checkout(${unpaid})`),
        'delete the account': leaving(person.id),
      };
    },
  };
}

async function restaurant() {
  const business = await newRestaurant();
  const { owner, business_id, branch_id, module } = business;
  await openShop(business);
  const dish = await business.addDish('Phở', 50_000, 9000);
  const lines = [product(await stocked(business, 100_000)), { item_kind: 'dish', item_id: dish }];
  const asOwner = (run) => by(owner.id, run);
  let tables = 0;

  const order = (session) =>
    asOwner(async (sql) => {
      await sql`select add_restaurant_cart_item(${session}, ${dish}, 2)`;
      return sql`select send_restaurant_order(${session}, gen_random_uuid())`;
    });
  const close = (session) => asOwner((sql) => sql`select close_restaurant_session(${session})`);
  const cancel = (id) => asOwner((sql) => sql`select cancel_restaurant_order(${id}, 'Nhầm')`);
  const places = await ownerSql()`
    insert into restaurant_tables (business_id, branch_id, name, area, seats, x, y)
    select ${business_id}, ${branch_id}, 'B' || x, 'Sân', 4, x, 0 from generate_series(0, 2) x returning id`;
  async function seat(customer_id?: string) {
    const table_id = places[tables++ % places.length].id;
    await ownerSql()`update restaurant_sessions set closed_at = private.now() where table_id = ${table_id} and closed_at is null`;
    const session = await rpc(owner, 'open_restaurant_session', { table_id });
    if (!customer_id) return { session };
    const sent = await perform(order(session));
    await rpc(owner, 'put_sale_on_account', { sale_id: session, customer_id });
    return { session, sent };
  }

  return {
    lock: (sql) => sql`select from restaurant_stock where dish_id = ${dish} for update`,
    async scene() {
      const card = await rpc(owner, 'save_customer', { business_id, module, name: 'Hoa' });
      const [gone, here, fresh] = [await seat(card), await seat(card), await seat()];
      await perform(close(gone.session));
      return {
        ...(await atTheTill(business, gone.session, lines)),
        'cancel an order afterwards': cancel(gone.sent),
        'change a table’s bill': asOwner(
          (sql) =>
            sql`select amend_sale(${here.session}, ${sql.json(lines)}, gen_random_uuid(), ${sql.json(discount)})`,
        ),
        'order more': order(here.session),
        'cancel an order': cancel(here.sent),
        'close the table': close(here.session),
        'send a first order': order(fresh.session),
      };
    },
  };
}

async function shop() {
  const business = await newShop();
  const { owner, business_id } = business;
  const asOwner = (run) => by(owner.id, run);
  return {
    lock: (sql) => sql`select private.lock_shop(${business_id})`,
    async scene() {
      const person = await newPerson();
      const variant = await stocked(business, 9);
      const [{ product_id }] =
        await ownerSql()`select product_id from shop_variants where id = ${variant}`;
      const order = by(
        person.id,
        (sql) => sql`
        select place_shop_order(${business_id}, ${sql.json(cartOf([variant]))}, ${sql.json({ ...address, phone: person.phone })}, 'cod', gen_random_uuid())`,
      );
      const placed = String(await perform(order));
      const move = (status) => asOwner((sql) => sql`select move_shop_order(${placed}, ${status})`);
      for (const status of ['confirmed', 'shipping', 'delivered']) await perform(move(status));
      return {
        ...(await atTheTill(business, placed, [product(variant)])),
        order,
        'return the order': move('returned'),
        'delete the product': asOwner((sql) => sql`select delete_shop_product(${product_id})`),
        'delete the account': leaving(person.id),
      };
    },
  };
}

export const tills = {
  'salon’s till': salon,
  'restaurant’s till': restaurant,
  'shop’s till': shop,
};
