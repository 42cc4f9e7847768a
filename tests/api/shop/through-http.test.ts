import { beforeAll, expect, it } from 'vitest';
import { anonClient, newUser, ownerSql, type TestUser, waitForMail } from '../../support/index.ts';
import { callFunction, newMember, rpc } from '../fixtures.ts';
import { choose, key, startVnpay } from '../payments/fixtures.ts';
import { checkOut, newShop, orderOf, type Shop, stocked } from './fixtures.ts';

let shop: Shop;
let buyer: TestUser;
let staff: Awaited<ReturnType<typeof newMember>>;
let variant: string;
beforeAll(async () => {
  shop = await newShop();
  [buyer, staff, variant] = await Promise.all([
    newUser({ data: { locale: 'en' } }),
    newMember(shop, 'shop.staff'),
    stocked(shop, 20),
  ]);
});

it('lets a personal grant of orders.refund work on the next request, with the same token', async () => {
  const { data: order_id } = await checkOut(shop, buyer, [variant], { payment_method: 'vnpay' });
  const { payment_id, url } = await startVnpay((await orderOf(buyer, order_id)).pay_token);
  await choose(url, 'pay');
  await rpc(staff, 'cancel_shop_order', { order_id });
  expect(await orderOf(buyer, order_id)).toMatchObject({ payment_state: 'refund_due' });

  const refund = () =>
    callFunction('vnpay-refund', staff.accessToken, {
      ...{ payment_id, amount: 230_000, reason: 'Hết hàng' },
      ...key(),
    });
  expect((await refund()).status).toBe(403);
  await rpc(shop.owner, 'set_member_permission', {
    member_id: staff.member_id,
    permission: 'shop.orders.refund',
    setting: 'all',
  });
  expect((await refund()).status).toBe(200);
  await callFunction('vnpay-query', staff.accessToken, { payment_id });
  expect(await orderOf(buyer, order_id)).toMatchObject({ payment_state: 'refunded' });
  expect((await waitForMail(buyer.email, { subject: /has a refund/ })).text).toContain('230.000');
});

it('does not revive a cancelled order when VNPay reports its money late', async () => {
  const email = `shop-${shop.business_id}@example.test`;
  await ownerSql()`update businesses set email = ${email} where id = ${shop.business_id}`;
  const { data: order_id } = await checkOut(shop, buyer, [variant], { payment_method: 'vnpay' });
  const { payment_id, url } = await startVnpay((await orderOf(buyer, order_id)).pay_token);
  await rpc(buyer, 'cancel_shop_order', { order_id });
  await choose(url, 'pay');

  expect(await orderOf(buyer, order_id)).toMatchObject({
    status: 'cancelled',
    payment_state: 'refund_due',
    owed: 230_000,
  });
  const mail = await waitForMail(buyer.email, { subject: /paid after it was cancelled/ });
  expect(mail.text).toContain('will refund you 230.000');
  const alert = await waitForMail(email, { subject: /cho đơn đã huỷ|for a cancelled order/ });
  expect(alert.text).toContain('230.000');
  const { data } = await staff.client
    .from('payment_list')
    .select('refund_owed')
    .eq('id', payment_id);
  expect(data).toEqual([{ refund_owed: 230_000 }]);
});

it('keeps each kind of picture to its own permission, in its own shop', async () => {
  const file = new Blob([new Uint8Array(16)], { type: 'image/png' });
  const bucketOf = ({ client }) => client.storage.from('shop-pictures');
  const put = async (person, path: string) => !(await bucketOf(person).upload(path, file)).error;
  const banner = `${shop.business_id}/banners/a.png`;

  expect(await put(staff, `${shop.business_id}/products/a.png`)).toBe(true);
  expect(await put(buyer, `${shop.business_id}/products/b.png`)).toBe(false);
  expect(await put(staff, `${crypto.randomUUID()}/products/a.png`)).toBe(false);
  expect(await put(staff, banner)).toBe(false);
  expect(await put(shop.owner, banner)).toBe(true);

  const { publicUrl } = bucketOf({ client: anonClient() }).getPublicUrl(banner).data;
  await bucketOf(staff).remove([banner]);
  expect((await fetch(publicUrl)).ok).toBe(true);
  await bucketOf(shop.owner).remove([banner]);
  expect((await fetch(publicUrl)).ok).toBe(false);
});
