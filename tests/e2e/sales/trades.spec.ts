import { rpc } from '../../api/fixtures.ts';
import { key } from '../../api/payments/fixtures.ts';
import { newRestaurant } from '../../api/restaurant/fixtures.ts';
import { at, newSalon } from '../../api/salon/fixtures.ts';
import { stockOf } from '../../api/shop/fixtures.ts';
import { field, follow, heading, press, submitDialog } from '../helpers/page.ts';
import { expect, test } from '../helpers/test.ts';
import { addProduct, item, shownTotal } from './helpers.ts';

async function withShop(business, name: string, price: number) {
  const { owner, business_id } = business;
  await rpc(owner, 'set_module', { business_id, module: 'shop', is_enabled: true });
  return addProduct(business, name, { price, stock: 3 });
}

async function giveDiscount(page, percent: string) {
  await press(page, 'Discount');
  await page.getByRole('textbox', { name: 'Discount' }).fill(percent);
  await field(page, 'Reason').fill('Khách quen');
  await page.getByRole('dialog').getByRole('button', { name: 'Done' }).click();
}

test('a table gets a product and a discount within the limit, and leaves on account', async ({
  browserOf,
}) => {
  const restaurant = await newRestaurant();
  const { owner, slug } = restaurant;
  const sauce = await withShop(restaurant, 'Mắm ruốc', 60_000);
  const dish_id = await restaurant.addDish('Cơm niêu', 120_000);
  const session_id = await restaurant.seat();
  async function order() {
    await rpc(owner, 'add_restaurant_cart_item', { session_id, dish_id, quantity: 1 });
    await rpc(owner, 'send_restaurant_order', { session_id, ...key() });
  }
  await order();

  const manager = await browserOf(await restaurant.hire('manager'));
  const bill = `/w/${slug}/restaurant/till/${session_id}`;
  await manager.goto(bill);
  await follow(manager, 'Add or discount');
  await item(manager, 'Mắm ruốc').click();
  await giveDiscount(manager, '15');
  await expect(manager.getByText('You may give up to 10%')).toBeVisible();
  await manager.getByRole('textbox', { name: 'Discount' }).fill('10');
  await submitDialog(manager, 'Done');
  await expect(shownTotal(manager)).toHaveText('162.000 ₫');
  await order();
  await expect(shownTotal(manager)).toHaveText('270.000 ₫');
  await press(manager, 'Save');
  await expect(manager.getByRole('region', { name: 'Bill' })).toContainText(
    /Mắm ruốc.*Discount 10%.*Total270\.000/,
  );
  expect(await stockOf(sauce)).toBe(2);

  const page = await browserOf(owner);
  await page.goto(bill);
  await press(page, 'Put on account');
  await field(page, 'Name').fill('Anh Sáu');
  await submitDialog(page, 'Put on account');
  await press(page, 'Close the table');
  await submitDialog(page, 'Close the table');
  const { data } = await owner.client.from('sale_debts').select('customer_name, due');
  expect(data).toEqual([{ customer_name: 'Anh Sáu', due: 270_000 }]);
});

test('a dish is sold at the counter with its options', async ({ browserOf }) => {
  const restaurant = await newRestaurant();
  const dish_id = await restaurant.addDish('Trà đào', 30_000, 2);
  const size = [
    { name: 'Vừa', price: 0 },
    { name: 'Lớn', price: 8000 },
  ];
  const groups = [{ name: 'Cỡ', is_required: true, max_choices: 1, options: size }];
  await rpc(restaurant.owner, 'save_restaurant_options', { dish_id, groups });

  const page = await browserOf(await restaurant.hire('cashier'));
  await page.goto(`/w/${restaurant.slug}/charges`);
  await item(page, 'Trà đào').click();
  await page.getByRole('radio', { name: 'Lớn' }).check();
  await submitDialog(page, 'Add to the sale');
  await expect(page.getByRole('button', { name: 'Discount' })).toHaveCount(0);
  await press(page, 'Exact cash');
  await expect(page.getByText('is paid: 38.000 ₫')).toBeVisible();
  await expect(item(page, 'Trà đào')).toContainText('1 left');
  await follow(page, 'Receipt');
  await expect(page.getByRole('main')).toContainText(/Sông Hàn.*Trà đào \(Lớn\)/);
});

test('a salon checks a visit out with a bottle of shampoo and 10% off', async ({ browserOf }) => {
  const salon = await newSalon();
  const shampoo = await withShop(salon, 'Dầu gội', 150_000);
  const booking_id = await salon.bookAtDesk(
    [{ service_id: salon.cut, staff_id: salon.an.staff_id }],
    at('10:00'),
  );
  await rpc(salon.owner, 'set_salon_booking_status', { booking_id, status: 'arrived' });
  const page = await browserOf(salon.owner);
  await page.goto(`${salon.home}/bookings/${booking_id}`);
  await follow(page, 'Add products or a discount');
  await item(page, 'Dầu gội').click();
  await giveDiscount(page, '10');
  await expect(shownTotal(page)).toHaveText('315.000 ₫');
  await press(page, 'Continue');
  await submitDialog(page, 'Check out');
  await press(page, 'Take cash');
  await expect(page.getByText('Cash · 315.000 ₫')).toBeVisible();
  await follow(page, 'Receipt');
  await expect(heading(page)).toHaveText('Payment receipt');
  await expect(page.getByRole('main')).toContainText(
    /Cắt.*200\.000Dầu gội.*Discount 10%-35\.000Total315\.000/,
  );
  expect(await stockOf(shampoo)).toBe(2);
});
