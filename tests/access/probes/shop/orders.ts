import { some } from '../../harness/fixtures.ts';
import type { Probe, Scene } from '../../harness/scene.ts';
import { resolvesRefund } from '../payments.ts';
import { addConversation, addOrder, has, probing } from './fixtures.ts';

const onOrder = probing(addOrder);
const onChat = probing(addConversation);

const ownerOf = async ({ db, businessId }: Scene) =>
  (await db`select owner_id from businesses where id = ${businessId}`)[0].owner_id;

const onTransfer = probing(async (scene): Promise<string> => {
  const { pay_token } = await addOrder(scene);
  return (await scene.db`select start_transfer(${pay_token}) as id`)[0].id;
});

export const orderProbes: Record<string, Probe[]> = {
  'shop.orders.view': [
    onOrder('reads an order assigned to them', async ({ db, as, userId }, { id }) => {
      await db`update shop_orders set assignee_id = ${userId} where id = ${id}`;
      return some(await as`select 1 from shop_order_list where id = ${id} and summary is not null`);
    }),
  ],
  'shop.orders.view_all': [
    onOrder('reads an unassigned order', async ({ as }, { id }) =>
      some(await as`select 1 from shop_order_list where id = ${id}`),
    ),
  ],
  'shop.orders.update_status': [
    onOrder('confirms an order', async (scene, { id }) => {
      await scene.as`select move_shop_order(${id}, 'confirmed')`;
      return has(scene, 'shop_orders', { id, status: 'confirmed' });
    }),
    onOrder('assigns an order', async (scene, { id }) => {
      const assignee_id = await ownerOf(scene);
      await scene.as`select assign_shop_order(${id}, ${assignee_id})`;
      return has(scene, 'shop_orders', { id, assignee_id });
    }),
    onOrder('declines a return', async (scene, { id }) => {
      await scene.db`update shop_orders set return_state = 'requested' where id = ${id}`;
      await scene.as`select decline_shop_return(${id}, 'Probe')`;
      return has(scene, 'shop_orders', { id, return_state: 'declined' });
    }),
    onOrder('takes the cash', async (scene, { id, bill_id }) => {
      await scene.as`select collect_cash(${bill_id}, gen_random_uuid())`;
      return has(scene, 'shop_orders', { id, payment_state: 'paid' });
    }),
    onTransfer('confirms its transfer', async (scene, id) => {
      await scene.as`select capture_payment(${id})`;
      return has(scene, 'payments', { id, status: 'captured' });
    }),
    onTransfer('voids its transfer', async (scene, id) => {
      await scene.as`select void_payment(${id})`;
      return has(scene, 'payments', { id, status: 'void' });
    }),
  ],
  'shop.orders.cancel': [
    onOrder('cancels another’s order', async (scene, { id }) => {
      await scene.as`select cancel_shop_order(${id})`;
      return has(scene, 'shop_orders', { id, status: 'cancelled' });
    }),
  ],
  'shop.orders.refund': [
    onTransfer('refunds an order', async (scene, id) => {
      await scene.db`select private.capture(${id})`;
      await scene.as`select refund_payment(${id}, 777, 'Probe', gen_random_uuid())`;
      return has(scene, 'shop_orders', { refunded: 777 });
    }),
    onTransfer('settles a VNPay refund', resolvesRefund),
  ],
  'shop.chat.view': [
    onChat('reads another’s messages', async ({ as }, id) =>
      some(await as`select 1 from shop_messages where conversation_id = ${id}`),
    ),
  ],
  'shop.chat.respond': [
    onChat('replies', async (scene, id) => {
      await scene.as`select reply_in_shop_chat(${id}, 'Reply')`;
      return has(scene, 'shop_messages', { conversation_id: id, is_from_shop: true });
    }),
  ],
  'shop.chat.manage': [
    onChat('assigns a conversation', async (scene, id) => {
      const assignee_id = await ownerOf(scene);
      await scene.as`select assign_shop_chat(${id}, ${assignee_id})`;
      return has(scene, 'shop_conversations', { id, assignee_id });
    }),
    ...[true, false].map((is_closed) =>
      onChat(is_closed ? 'closes it' : 'reopens it', async (scene, id) => {
        await scene.db`update shop_conversations set is_closed = ${!is_closed} where id = ${id}`;
        await scene.as`select set_shop_chat_closed(${id}, ${is_closed})`;
        return has(scene, 'shop_conversations', { id, is_closed });
      }),
    ),
  ],
};
