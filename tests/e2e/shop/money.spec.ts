import type { Page } from '@playwright/test';
import { rpc } from '../../api/fixtures.ts';
import { books, choose, key, startVnpay } from '../../api/payments/fixtures.ts';
import { checkOut, orderOf, runOutOfTime, stockOf } from '../../api/shop/fixtures.ts';
import { ownerSql, waitForMail } from '../../support/index.ts';
import { field, follow, press, row, submitDialog } from '../helpers/page.ts';
import { billState, total } from '../helpers/payments.ts';
import { expect, test } from '../helpers/test.ts';
import { button, cards, expectState, fillAddress, openShop } from './helpers.ts';

type Shop = Awaited<ReturnType<typeof openShop>>;
const phone = { viewport: { width: 375, height: 800 } };

/** An order for 200.000 ₫ and 30.000 ₫ of shipping. */
async function newOrder(shop: Shop, payment_method: string) {
  const { data: id } = await checkOut(shop, shop.buyer, [shop.teapot], { payment_method });
  const token = (await orderOf(shop.buyer, id)).pay_token;
  const { bill_id } = await rpc(shop.owner, 'checkout', { token });
  async function move(...statuses: string[]) {
    for (const status of statuses)
      await rpc(shop.owner, 'move_shop_order', { order_id: id, status });
  }
  return { id, token, bill_id, move, office: `${shop.office}/orders/${id}` };
}

async function refundWhatIsOffered(page: Page, amount: string) {
  await press(page, 'Refund');
  await expect(page.getByRole('dialog').getByLabel('Amount')).toHaveValue(amount);
  await field(page, 'Reason').fill('Hoàn');
  await submitDialog(page, 'Refund');
}

test('a checkout stops when the price or the shipping has changed', async ({ browserOf }) => {
  const shop = await openShop();
  const buyer = await browserOf(shop.buyer, phone);
  await buyer.goto(shop.front);
  await cards(buyer).click();
  await press(buyer, 'Add to cart');
  await follow(buyer, 'Go to the cart');
  await press(buyer, 'Checkout');
  await fillAddress(buyer);
  await expect(button(buyer, 'Place the order')).toBeEnabled();
  await expect(total(buyer, 'Total')).toContainText('230.000');

  const { business_id, owner } = shop;
  const changes = {
    '430.000': () => rpc(owner, 'reprice_shop_products', { business_id, percent: 100, ...key() }),
    '445.000': () =>
      owner.client.from('shop_settings').update({ shipping_fee: 45_000 }).match({ business_id }),
  };
  for (const [sum, change] of Object.entries(changes)) {
    await change();
    await press(buyer, 'Place the order');
    await expect(buyer.getByText(`The total has changed, and is now ${sum}`)).toBeVisible();
    await expect(total(buyer, 'Total')).toContainText(sum);
    expect(await stockOf(shop.teapot)).toBe(10);
  }
  await press(buyer, 'Place the order');
  await expectState(buyer, 'Pending', 'Unpaid');
  await expect(total(buyer, 'Total')).toContainText('445.000');
});

test('a return asks about the courier’s cash, and owes the goods', async ({ browserOf }) => {
  const shop = await openShop();
  const order = await newOrder(shop, 'cod');
  await order.move('confirmed', 'shipping', 'delivered');
  const owner = await browserOf(shop.owner, phone);
  await owner.goto(order.office);
  await press(owner, 'Take the goods back');
  const dialog = owner.getByRole('dialog');
  await expect(dialog).toContainText('Did the courier collect 230.000');
  await dialog.getByRole('button', { name: 'Take the goods back' }).click();
  await expect(dialog.getByText('Please choose one')).toBeVisible();
  await dialog.getByRole('radio', { name: 'Yes, it was collected' }).check();
  await submitDialog(owner, 'Take the goods back');
  await expectState(owner, 'Returned', 'Refund due');
  await expect(owner.getByText(/200\.000\s₫ is owed back.*shipping of 30\.000/)).toBeVisible();
  await refundWhatIsOffered(owner, '200.000');
  await expectState(owner, 'Returned', 'Partly refunded');
});

test('a transfer that is seen too late is recorded and refunded', async ({ browserOf }) => {
  const shop = await openShop();
  const order = await newOrder(shop, 'transfer');
  await runOutOfTime(order.id);
  await ownerSql()`update payments set expires_at = private.now() where bill_id = ${order.bill_id}`;
  const [owner, buyer] = [await browserOf(shop.owner), await browserOf(shop.buyer, phone)];
  await owner.goto(order.office);
  await expectState(owner, 'Cancelled', 'Unpaid');
  await press(owner, 'The money did arrive');
  await submitDialog(owner, 'Confirm receipt');
  await expectState(owner, 'Cancelled', 'Refund due');

  await buyer.goto(`/account/purchases/${order.id}`);
  await expect(buyer.getByText(/after the order was cancelled.*refund you 230\.000/)).toBeVisible();
  await owner.goto(`${shop.office}/orders`);
  await press(owner, 'To refund (1)');
  await row(owner, 'Ấm trà').getByRole('link').click();
  await refundWhatIsOffered(owner, '230.000');
  await expectState(buyer, 'Cancelled', 'Refunded');
  await waitForMail(shop.buyer.email, { subject: /has a refund/ });
});

test('VNPay pays a cancelled order, and its refund shows while it is pending', async ({
  browserOf,
}) => {
  const shop = await openShop();
  const order = await newOrder(shop, 'vnpay');
  const { payment_id, url } = await startVnpay(order.token);
  await rpc(shop.buyer, 'cancel_shop_order', { order_id: order.id });
  await choose(url, 'pay');
  const [staff, buyer] = [await browserOf(shop.staff), await browserOf(shop.buyer, phone)];
  await buyer.goto(`/account/purchases/${order.id}`);
  await expectState(buyer, 'Cancelled', 'Refund due');
  await staff.goto(order.office);

  // As the function does before it asks VNPay, which has yet to answer.
  const [{ begun }] = await ownerSql()`
    select private.begin_vnpay_refund(${shop.owner.id}, ${payment_id}, 230000, 'Đơn đã huỷ', gen_random_uuid(), 0, 'owed', null) as begun`;
  await expectState(buyer, 'Cancelled', 'Refund under way');
  await expect(buyer.getByText(/230\.000\s₫ is on its way back to you/)).toBeVisible();
  await expect(staff.getByText(/A refund of 230\.000\s₫ awaits its outcome/)).toBeVisible();

  await ownerSql()`select private.settle_vnpay_refund(${begun.refund_id}, false, '95', null, '09')`;
  await expectState(buyer, 'Cancelled', 'Refund due');
});

test('shipping an order that was refunded in full asks whether to cancel it', async ({
  browserOf,
}) => {
  const shop = await openShop();
  const owner = await browserOf(shop.owner);
  async function paidOrder() {
    const order = await newOrder(shop, 'cod');
    const payment_id = await rpc(shop.owner, 'collect_cash', { bill_id: order.bill_id, ...key() });
    await order.move('confirmed');
    await owner.goto(order.office);
    const refund = { payment_id, amount: 230_000, reason: 'Khách đổi ý', ...key() };
    return () => rpc(shop.owner, 'refund_payment', refund);
  }
  const dialog = owner.getByRole('dialog');
  const answer = (name: string) => dialog.getByRole('button', { name, exact: true }).click();

  const refund = await paidOrder();
  await press(owner, 'Ship');
  await refund();
  await answer('Ship');
  await expect(dialog).toContainText('has just been refunded in full');
  await answer('Close');
  await expectState(owner, 'Confirmed', 'Refunded');
  await press(owner, 'Ship');
  await expect(dialog).toContainText('Cancel it instead?');
  await answer('Cancel the order');
  await field(owner, 'Reason').fill('Đã hoàn tiền');
  await submitDialog(owner, 'Cancel the order');
  await expectState(owner, 'Cancelled', 'Refunded');

  await (await paidOrder())();
  await expectState(owner, 'Confirmed', 'Refunded');
  await press(owner, 'Ship');
  await answer('Ship it for free');
  await submitDialog(owner, 'Ship');
  await expectState(owner, 'Shipping', 'Refunded');
  await owner.goto(`${shop.office}/reports`);
  await expect(row(owner, 'Total').getByRole('cell').nth(-2)).toHaveText(/^0\s₫$/);
});

test('a cash order has no time to pay by, and nothing to pay once it is back', async ({
  browserOf,
}) => {
  const shop = await openShop();
  const [prepaid, order] = [await newOrder(shop, 'transfer'), await newOrder(shop, 'cod')];
  const owner = await browserOf(shop.owner);
  const deadline = owner.getByText('Pay by', { exact: true });
  await owner.goto(prepaid.office);
  await expect(deadline).toBeVisible();
  await owner.goto(order.office);
  await expect(billState(owner, 'To be paid')).toBeVisible();
  await expect(deadline).toHaveCount(0);

  await order.move('confirmed', 'shipping', 'returned');
  await expectState(owner, 'Returned', 'Nothing to pay');
  await expect(billState(owner, 'Nothing to pay')).toHaveCount(2);
  await expect(owner.getByRole('main')).not.toContainText('Cancelled');

  await press(owner, 'Record money that arrived');
  await owner.getByRole('dialog').getByRole('textbox').fill('230k');
  await expect(owner.getByRole('dialog')).toContainText('up to 230.000 ₫ will be owed back');
  await submitDialog(owner, 'Record it');
  await expect(owner.getByText('200.000 ₫ is owed back to the customer')).toBeVisible();
});

test('a return records no other cash than it asked about', async ({ browserOf }) => {
  const shop = await openShop();
  const { bill_id, move, office } = await newOrder(shop, 'cod');
  const payment_id = await rpc(shop.owner, 'collect_cash', { bill_id, amount: 100_000, ...key() });
  await move('confirmed', 'shipping', 'delivered');
  const owner = await browserOf(shop.owner);
  const dialog = owner.getByRole('dialog');
  await owner.goto(office);
  await press(owner, 'Take the goods back');
  await expect(dialog).toContainText('Did the courier collect 130.000');
  await dialog.getByRole('radio', { name: 'Yes, it was collected' }).check();

  const mistake = { payment_id, amount: 100_000, reason: 'Nhầm đơn', kind: 'mistake', ...key() };
  await rpc(shop.owner, 'refund_payment', mistake);
  await dialog.getByRole('button', { name: 'Take the goods back' }).click();
  await expect(dialog).toContainText('What is due has changed, and is now 230.000');
  expect(await books(bill_id)).toMatchObject({ paid: 100_000 });
});
