// These tables restate their parent's policy, so that an index can answer it. The two must not drift apart.
import { expect, it } from 'vitest';
import { attempt, literal, openWorld } from './world.ts';

const world = await openWorld();
const accounts = await world.db`select id, email from profiles where email like '%@tiem.test'`;

it.each([
  ['shop_order_lines', 'order_id', 'shop_orders'],
  ['shop_order_steps', 'order_id', 'shop_orders'],
  ['shop_messages', 'conversation_id', 'shop_conversations'],
  ['ticket_messages', 'ticket_id', 'support_tickets'],
  ['refunds', 'payment_id', 'payments'],
  ['sale_lines', 'sale_id', 'sales'],
  ['sale_adjustments', 'sale_id', 'sales'],
  ['sale_returns', 'sale_id', 'sales'],
  ['sale_return_lines', 'return_id', 'sale_returns'],
])('every account reads %s exactly where it reads the parent', async (child, key, parent) => {
  const owned = await world.db.unsafe(`select distinct ${key} as id from ${child}`);
  const parentIds = literal(`{${owned.map(({ id }) => id)}}`);
  const counts = new Set();

  for (const { id, email } of accounts) {
    const result = await attempt(
      world,
      { name: email, role: 'authenticated', userId: id },
      `select array(select distinct ${key} from ${child} order by 1) as through_child,
        array(select id from ${parent} where id = any (${parentIds}) order by 1) as through_parent`,
    );
    expect(result.code, email).toBeNull();
    const [{ through_child, through_parent }] = result.rows;
    expect(through_child, email).toEqual(through_parent);
    counts.add(through_child.length);
  }
  expect(counts.size, 'some read more than others').toBeGreaterThan(1);
});
