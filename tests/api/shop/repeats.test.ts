import { beforeAll, expect, it } from 'vitest';
import { newUser, type TestUser } from '../../support/index.ts';
import { inParallel, newMember, rpc } from '../fixtures.ts';
import { key } from '../payments/fixtures.ts';
import { checkOut, newShop, orderOf, type Shop, stocked, stockOf } from './fixtures.ts';

let shop: Shop;
let buyer: TestUser;
beforeAll(async () => {
  [shop, buyer] = await Promise.all([newShop(), newUser()]);
});

/** Three parallel calls under one key, which must all succeed with one answer. */
async function repeated(who: TestUser, name: string, args: object) {
  const request = { ...args, ...key() };
  const answers = await inParallel(3, () => rpc(who, name, request));
  expect(new Set(answers).size).toBe(1);
  return answers[0];
}

const refusal = async (name: string, args: object) =>
  (await shop.owner.client.rpc(name, args)).error?.message;

const read = async (table: string, columns: string, which: object) =>
  (await shop.owner.client.from(table).select(columns).match(which).throwOnError()).data;

it('adds a product and a variant once', async () => {
  const { owner, business_id } = shop;
  const variant = { price: 50_000, stock: 4 };
  const product_id = await repeated(owner, 'create_shop_product', {
    business_id,
    name: 'Bát',
    variant,
  });
  const id = await repeated(owner, 'save_shop_variant', { product_id, variant });
  expect(await read('shop_products', 'id', { business_id, name: 'Bát' })).toEqual([
    { id: product_id },
  ]);
  expect(await read('shop_variants', 'id', { product_id })).toHaveLength(2);
  expect(await stockOf(id)).toBe(4);
});

it('sends a message once, and closes no conversation over an unseen one', async () => {
  const { owner, business_id } = shop;
  const conversation_id = await repeated(buyer, 'write_to_shop', { business_id, body: 'Alô' });
  await repeated(owner, 'reply_in_shop_chat', { conversation_id, body: 'Dạ' });
  expect(await read('shop_messages', 'id', { conversation_id })).toHaveLength(2);

  async function closing() {
    const [seen] = await read('shop_conversations', 'last_message_at', { id: conversation_id });
    return { conversation_id, is_closed: true, seen_message_at: seen.last_message_at };
  }
  const stale = await closing();
  await rpc(buyer, 'write_to_shop', { business_id, body: 'Còn nữa' });
  expect(await refusal('set_shop_chat_closed', stale)).toBe('changed_meanwhile');
  expect(await refusal('set_shop_chat_closed', await closing())).toBeUndefined();
});

it('takes each step of an order once, and only from the status that was seen', async () => {
  const { data: order_id } = await checkOut(shop, buyer, [await stocked(shop, 1)]).throwOnError();
  const move = (seen_status: string, status: string) =>
    repeated(shop.owner, 'move_shop_order', { order_id, status, seen_status });
  await move('pending', 'confirmed');
  expect(await refusal('cancel_shop_order', { order_id, seen_status: 'pending' })).toBe(
    'changed_meanwhile',
  );
  await move('confirmed', 'shipping');
  await move('shipping', 'delivered');
  const stale = { order_id, status: 'returned', seen_status: 'shipping' };
  expect(await refusal('move_shop_order', stale)).toBe('changed_meanwhile');

  await repeated(buyer, 'request_shop_return', { order_id, note: 'Sứt' });
  await repeated(shop.owner, 'decline_shop_return', { order_id, note: 'Đã dùng' });
  expect(await orderOf(buyer, order_id)).toMatchObject({
    status: 'delivered',
    return_state: 'declined',
  });
  expect(await read('shop_order_steps', 'step', { order_id })).toHaveLength(6);
});

it('gives a cancelled order’s stock back once', async () => {
  const teapot = await stocked(shop, 1);
  const { data: order_id } = await checkOut(shop, buyer, [teapot]).throwOnError();
  await repeated(buyer, 'cancel_shop_order', { order_id, seen_status: 'pending' });
  expect(await stockOf(teapot)).toBe(1);
});

it('assigns an order and a chat only from the assignee that was seen', async () => {
  const { owner, business_id } = shop;
  const staff = await newMember(shop, 'shop.staff');
  const { data: order_id } = await checkOut(shop, buyer, [await stocked(shop, 1)]).throwOnError();
  const conversation_id = await rpc(buyer, 'write_to_shop', { business_id, body: 'Alô' });
  for (const [name, which] of Object.entries({
    assign_shop_order: { order_id },
    assign_shop_chat: { conversation_id },
  })) {
    const assign = (assignee_id: string, seen: string | null) =>
      refusal(name, { ...which, assignee_id, seen: { assignee_id: seen } });
    await rpc(owner, name, which);
    expect(await assign(staff.id, null)).toBeUndefined();
    expect(await assign(staff.id, null)).toBeUndefined();
    expect(await assign(owner.id, null)).toBe('changed_meanwhile');
    expect(await assign(owner.id, staff.id)).toBeUndefined();
  }
});

it('says that a product’s last variant cannot be deleted', async () => {
  const { owner, business_id } = shop;
  const variant = { price: 50_000 };
  const product_id = await rpc(owner, 'create_shop_product', { business_id, name: 'Đĩa', variant });
  const [first] = await read('shop_variants', 'id', { product_id });
  const record_id = await rpc(owner, 'save_shop_variant', { product_id, variant });
  const effects = () => rpc(owner, 'deletion_effects', { subject: 'shop_variants', record_id });
  expect(await effects()).toEqual([]);
  await rpc(owner, 'delete_shop_variant', { variant_id: first.id });
  expect(await effects()).toMatchObject([{ effect: 'blocks' }]);
});
