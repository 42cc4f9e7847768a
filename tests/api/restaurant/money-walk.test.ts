import { expect, test } from 'vitest';
import { dayIn } from '../../support/index.ts';
import { expectBooksAgree, MoneyModel, moneySteps } from '../../support/money-model.ts';
import { seeded } from '../../support/seeded.ts';
import { rpc } from '../fixtures.ts';
import { key } from '../payments/fixtures.ts';
import { newRestaurant } from './fixtures.ts';

const sumOf = (rows, figure) => rows.reduce((sum, row) => sum + row[figure], 0);

test('a table’s page, the till, Payments and the sales all follow the equation', async () => {
  const restaurant = await newRestaurant();
  const { owner, business_id, branch_id } = restaurant;
  const menu = [];
  for (const price of [10_000, 33_333, 60_000])
    menu.push({ price, dish_id: await restaurant.addDish(`Món ${price}`, price) });
  const models = [];

  for (const seed of [1, 2, 3, 4]) {
    const random = seeded(seed);
    const session_id = await restaurant.seat();
    const model = new MoneyModel();
    models.push(model);
    const orders = [];

    async function order() {
      const { dish_id, price } = random.oneOf(menu);
      const quantity = 1 + random.below(3);
      await rpc(owner, 'add_restaurant_cart_item', { session_id, dish_id, quantity });
      const seen_total = price * quantity;
      orders.push(await rpc(owner, 'send_restaurant_order', { session_id, seen_total, ...key() }));
      model.add(orders.at(-1), seen_total);
    }
    async function cancel() {
      const [order_id] = orders.splice(random.below(orders.length), 1);
      if (!order_id) return;
      await rpc(owner, 'cancel_restaurant_order', { order_id, reason: 'Thử' });
      model.remove(order_id);
    }

    await order();
    const { pay_token: token } = await rpc(owner, 'restaurant_bill', { session_id });
    const bill = { token, bill_id: (await rpc(owner, 'checkout', { token })).bill_id };
    const steps = { ...moneySteps(restaurant, bill, model, random), order, cancel };
    const choices = [...Object.keys(steps), 'order', 'order', 'cancel', 'takeCash'];

    const story = [];
    for (let count = 0; count < 30; count++) {
      story.push(random.oneOf(choices));
      await steps[story.at(-1)]();
      const told = `seed ${seed}: ${story}`;
      const { amount, due, owed } = model;
      const [page, till, sales] = await Promise.all([
        rpc(owner, 'restaurant_bill', { session_id }),
        rpc(owner, 'restaurant_unpaid_bills', { branch_id }),
        rpc(owner, 'restaurant_sales', { business_id, from_day: dayIn(-1), to_day: dayIn(2) }),
        expectBooksAgree(restaurant, bill, model, told),
      ]);
      expect(page, told).toMatchObject({ total: amount, due, owed });
      expect(page.total - page.goodwill - page.written_off - page.paid, told).toBe(due - owed);
      expect(
        till.filter((tab) => tab.session_id === session_id),
        told,
      ).toMatchObject(due + owed > 0 ? [{ due, owed }] : []);
      for (const part of ['days', 'dishes', 'branches'])
        expect(sumOf(sales[part], 'sales'), `${part}, ${told}`).toBe(sumOf(models, 'total'));
    }
  }
});
