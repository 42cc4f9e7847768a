// What people are in the middle of when an update comes. capture.ts leaves it on the released version.
import { invite, rpc } from '../api/fixtures.ts';
import { key, newCharge, startVnpay } from '../api/payments/fixtures.ts';
import { newRestaurant } from '../api/restaurant/fixtures.ts';
import { at, newSalon } from '../api/salon/fixtures.ts';
import { newDesk } from '../api/savings/fixtures.ts';
import { checkOut, newShop, stocked } from '../api/shop/fixtures.ts';
import { anonClient, newUser, serviceClient, uniqueEmail } from '../support/index.ts';

const login = ({ email, password }) => ({ email, password });

async function atTheSalon() {
  const salon = await newSalon();
  const { owner, business_id, terminal } = salon;
  const ticket = await rpc({ client: serviceClient() }, 'book_salon_visit_as_guest', {
    business_id,
    items: [{ service_id: salon.cut }],
    starts_at: at('10:00'),
    name: 'Khách',
    phone: '0900000301',
    email: uniqueEmail('guest'),
    address: '192.0.2.1',
    ...key(),
  });

  const partPaid = await newCharge(salon, 500_000);
  await rpc(owner, 'collect_cash', { bill_id: partPaid.bill_id, amount: 200_000, ...key() });
  const transfer = await rpc({ client: anonClient() }, 'start_transfer', { token: partPaid.token });
  const atVnpay = await newCharge(salon, 350_000);
  const { order } = await startVnpay(atVnpay.token);

  const invited = await invite(salon, 'salon.staff');
  const role = await rpc(owner, 'save_role', {
    business_id,
    module: 'salon',
    name: 'Lễ tân',
    permissions: { 'salon.bookings.read': 'all', 'salon.customers.read': 'all' },
  });
  const supportTicket = await rpc(owner, 'open_ticket', {
    business_id,
    subject: 'Đổi địa chỉ',
    body: 'Tiệm sắp chuyển chỗ.',
  });
  return {
    business_id,
    owner: login(owner),
    ticket,
    newTime: at('15:00'),
    partPaid: { ...partPaid, transfer },
    atVnpay: { ...atVnpay, order, secret: terminal.secret },
    invitation: { ...login(invited.user), token: invited.token },
    role,
    supportTicket,
  };
}

async function atTheRestaurant() {
  const restaurant = await newRestaurant();
  const dish_id = await restaurant.addDish('Phở bò', 60_000, 10);
  const { qr_code } = await restaurant.addTable();
  const guest = await newUser();
  const { session_id } = await rpc(guest, 'join_restaurant_table', { qr_code });
  await rpc(guest, 'add_restaurant_cart_item', { session_id, dish_id, quantity: 2 });
  const order = await rpc(guest, 'send_restaurant_order', { session_id, ...key() });
  await rpc(guest, 'add_restaurant_cart_item', { session_id, dish_id, quantity: 1 });
  const { owner, branch_id } = restaurant;
  return { owner: login(owner), guest: login(guest), branch_id, qr_code, session_id, order };
}

async function atTheShop() {
  const shop = await newShop();
  const variant = await stocked(shop, 5);
  const buyer = await newUser();
  const retry = key();
  const { data: order } = await checkOut(shop, buyer, [variant], retry).throwOnError();
  const { business_id, owner } = shop;
  return { business_id, owner: login(owner), buyer: login(buyer), variant, order, retry };
}

async function atTheDesk() {
  const desk = await newDesk();
  const { depositor_id, branch_id } = desk;
  const opening = { depositor_id, branch_id, type_id: desk.typeOf(6), amount: 10_000_000 };
  const queuedBook = await rpc(desk.owner, 'open_savings_book', { ...opening, ...key() });
  return { teller: login(desk.teller), queuedBook };
}

export async function leaveOpenWork() {
  return {
    salon: await atTheSalon(),
    restaurant: await atTheRestaurant(),
    shop: await atTheShop(),
    savings: await atTheDesk(),
  };
}
