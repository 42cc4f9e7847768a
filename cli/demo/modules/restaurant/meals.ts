import { randomUUID } from 'node:crypto';
import type { Account } from '../../personas.ts';
import { type Stage, valueFrom } from '../../stage.ts';
import type { Menu } from './menu.ts';
import type { Floor } from './plan.ts';

export type Lines = [dish: string, quantity: number, note?: string][];

const steps = ['new', 'preparing', 'ready', 'served'] as const;
export type Step = (typeof steps)[number];

/** The acts of a meal in one branch, each by the person whose job it is. */
export function serviceAt(stage: Stage, menu: Menu, floor: Floor) {
  const waiter = floor.worker('staff');

  const fillCart = (session: string, lines: Lines, who: Account = waiter) =>
    stage.as(who, async (sql) => {
      for (const [name, quantity, note = null] of lines) {
        const { id, option_ids } = menu(name);
        await sql`
          select public.add_restaurant_cart_item(${session}, ${id}, ${quantity}, ${option_ids}::uuid[], ${note})`;
      }
    });

  return {
    fillCart,

    seat: (table: string, partySize: number) =>
      stage.as(waiter, (sql) =>
        valueFrom(sql`select public.open_restaurant_session(${table}, ${partySize})`),
      ),

    async order(session: string, lines: Lines, reached: Step, who: Account = waiter) {
      await fillCart(session, lines, who);
      const order = await stage.as(who, (sql) =>
        valueFrom(sql`select public.send_restaurant_order(${session}, ${randomUUID()})`),
      );
      await stage.as(
        floor.worker('kitchen'),
        (sql) => sql`
          select public.move_restaurant_order(${order}, steps[n], steps[n + 1])
          from enum_range(null::public.restaurant_order_status) steps, generate_series(1, ${steps.indexOf(reached)}::int) n`,
      );
      return order;
    },

    adjustStock: (dish: string, reason: string, quantity: number, note: string) =>
      stage.as(
        floor.worker('manager'),
        (sql) => sql`
          select public.adjust_restaurant_stock(${floor.id}, ${menu(dish).id}, ${reason}, ${quantity}, ${randomUUID()}, ${note})`,
      ),
  };
}
