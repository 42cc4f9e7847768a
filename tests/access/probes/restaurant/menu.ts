import type { Probe } from '../../harness/scene.ts';
import { changes, reads } from './meal.ts';

export const menuProbes: Record<string, Probe[]> = {
  'restaurant.menu.manage': [
    changes(
      'sets a branch’s price',
      (m) => m.as`select set_restaurant_branch_dish(${m.branch}, ${m.dish}, true, 55000)`,
      (m) => m.db`select 1 from restaurant_branch_dishes where dish_id = ${m.dish}`,
    ),
    // Beyond a manager's line lies the dish itself, which every branch shares.
    changes(
      'takes a dish off a branch’s menu, or off every menu',
      (m) =>
        m.side === 'inside'
          ? m.as`select set_restaurant_branch_dish(${m.branch}, ${m.dish}, false)`
          : m.as`update restaurant_dishes set is_published = false where id = ${m.dish}`,
      (m) => m.db`select 1 where strpos(restaurant_menu(${m.branch})::text, ${m.dish}) = 0`,
    ),
  ],
  'restaurant.inventory.read': [
    reads('stock', (m) => m.as`select 1 from restaurant_stock where dish_id = ${m.dish}`),
    reads(
      'the ledger',
      (m) => m.as`select 1 from restaurant_stock_movements where dish_id = ${m.dish}`,
    ),
    reads('the levels', (m) => m.as`select 1 from restaurant_stock_levels(${m.branch})`),
  ],
  'restaurant.inventory.adjust': [
    changes(
      'counts stock',
      (m) =>
        m.as`select adjust_restaurant_stock(${m.branch}, ${m.dish}, 'count', 4, gen_random_uuid())`,
      (m) => m.db`select 1 from restaurant_stock where dish_id = ${m.dish} and on_hand = 4`,
    ),
  ],
  'restaurant.inventory.holds.read': [
    reads('a hold', (m) => m.as`select 1 from restaurant_holds where cart_item_id = ${m.item}`),
    reads('the holds', (m) => m.as`select 1 from restaurant_held_stock(${m.branch})`),
  ],
};
