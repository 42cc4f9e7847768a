// Whatever happens to sales over some days, the report, its reconciliation and the bills say the same.
import { expect, test } from 'vitest';
import { dayIn, daysAgo, newUser } from '../../support/index.ts';
import { seeded } from '../../support/seeded.ts';
import { rpc } from '../fixtures.ts';
import { key, type Payee } from '../payments/fixtures.ts';
import { newRestaurant } from '../restaurant/fixtures.ts';
import { at, newDepositSalon } from '../salon/fixtures.ts';
import { checkOut, newShop, stocked } from '../shop/fixtures.ts';
import { freeLine, readSale, returnOf, sell, sum } from './fixtures.ts';

const discount = { percent: 7, reason: 'Thử' };

/** Each gives a business, and a way to take one sale of the trade's own to its close. */
const trades = {
  async salon() {
    const salon = await newDepositSalon();
    const { owner, business_id } = salon;
    let visits = 0;
    async function serve() {
      const token = await rpc(await newUser(), 'book_salon_visit', {
        business_id,
        items: [{ service_id: salon.dye }],
        starts_at: at('09:00', dayIn(++visits)),
        name: 'Hoa',
        phone: `091200000${visits}`,
        ...key(),
      });
      const [{ id: booking_id }] = (await rpc(owner, 'salon_ticket', { token })).bookings;
      await rpc(owner, 'receive_salon_deposit', { booking_id, ...key() });
      await rpc(owner, 'set_salon_booking_status', { booking_id, status: 'arrived' });
      const visit = { booking_ids: [booking_id], lines: [freeLine(33_333, 3)], discount };
      return rpc(owner, 'check_out_salon_bookings', { ...visit, ...key() });
    }
    return { payee: salon, serve };
  },

  async restaurant() {
    const restaurant = await newRestaurant();
    const { owner } = restaurant;
    const dish_id = await restaurant.addDish('Phở', 65_000);
    async function serve(customer_id: string) {
      const session_id = await restaurant.seat();
      await rpc(owner, 'add_restaurant_cart_item', { session_id, dish_id, quantity: 3 });
      await rpc(owner, 'send_restaurant_order', { session_id, ...key() });
      const change = { sale_id: session_id, lines: [freeLine(33_333)], discount };
      await rpc(owner, 'amend_sale', { ...change, ...key() });
      await rpc(owner, 'put_sale_on_account', { sale_id: session_id, customer_id });
      await rpc(owner, 'close_restaurant_session', { session_id });
      return session_id;
    }
    return { payee: restaurant, serve };
  },

  async shop() {
    const shop = await newShop();
    const variants = [await stocked(shop, 99), await stocked(shop, 99, 'Bát')];
    async function serve() {
      const { data: order_id } = await checkOut(shop, await newUser(), variants).throwOnError();
      for (const status of ['confirmed', 'shipping', 'delivered'])
        await rpc(shop.owner, 'move_shop_order', { order_id, status });
      return order_id;
    }
    return { payee: shop, serve };
  },
};

const rowsOf = async ({ owner, business_id }: Payee, view: string) =>
  (
    await owner.client
      .from(view)
      .select()
      .eq('business_id', business_id)
      .order('created_at')
      .order(view === 'sales' ? 'number' : 'amount')
      .throwOnError()
  ).data;

const sumOf = (rows, column: string) => sum(rows.map((row) => row[column]));

/** Each step does one thing to a random sale or bill, and answers nothing if none allows it now. */
function stepsFor(payee: Payee, customer_id: string, { below, oneOf }: ReturnType<typeof seeded>) {
  const { owner } = payee;
  const upTo = (most: number) => (below(2) ? most : 1 + below(most));
  const act = async (name: string, args: object) => {
    await rpc(owner, name, args);
    return true;
  };
  const someBill = async (fits) => oneOf((await rowsOf(payee, 'bill_balances')).filter(fits));
  const newLines = () => [freeLine(1 + below(300_000), 1 + below(3)), freeLine(below(50_000))];

  async function someReturn() {
    const sales = await rowsOf(payee, 'sales');
    const { id } = oneOf(sales.filter((sale) => !sale.voided_at));
    const { lines } = await readSale(payee, id);
    const line = oneOf<typeof lines>(lines.filter((l) => l.quantity > l.returned_quantity));
    return line && returnOf(id, line.id, upTo(line.quantity - line.returned_quantity));
  }

  const refund = (kind?: string) => async () => {
    const bills = await rowsOf(payee, 'bill_balances');
    const refundable = (await rowsOf(payee, 'payment_list')).map((payment) => {
      const { owed, total } = bills.find(({ id }) => id === payment.bill_id);
      const limit = { owed, goodwill: total }[kind] ?? payment.amount;
      return { payment_id: payment.id, most: Math.min(payment.amount - payment.refunded, limit) };
    });
    const { payment_id, most } = oneOf(refundable.filter((p) => p.most > 0)) ?? {};
    return (
      most &&
      act('refund_payment', { payment_id, amount: upTo(most), kind, reason: 'Thử', ...key() })
    );
  };

  return {
    sell: () => sell(payee, newLines(), { discount, customer_id }),
    async pay() {
      const bill = await someBill(({ due }) => due > 0);
      return bill && act('collect_cash', { bill_id: bill.id, amount: upTo(bill.due), ...key() });
    },
    async recordUnasked() {
      const { id: bill_id } = await someBill(() => true);
      return act('record_payment', {
        bill_id,
        method: 'transfer',
        amount: upTo(150_000),
        ...key(),
      });
    },
    async collectDebt() {
      const { data } = await owner.client
        .from('sale_debts')
        .select()
        .eq('customer_id', customer_id);
      const due = data[0]?.due;
      return (
        due && act('collect_debt', { customer_id, method: 'cash', amount: upTo(due), ...key() })
      );
    },
    async writeOff() {
      const bill = await someBill(({ due }) => due > 0);
      return (
        bill &&
        act('write_off', { bill_id: bill.id, amount: upTo(bill.due), reason: 'Thử', ...key() })
      );
    },
    refundWithNoKind: refund(),
    refundOwed: refund('owed'),
    refundMistake: refund('mistake'),
    refundGoodwill: refund('goodwill'),
    async takeBack() {
      const taken = await someReturn();
      return taken && act('return_sale_lines', { ...taken, ...key() });
    },
    async exchange() {
      const exchange = await someReturn();
      return exchange && sell(payee, newLines(), { exchange });
    },
    async callOff() {
      const bill = await someBill(({ kind, due }) => kind === 'charge' && due > 0);
      return bill && act('cancel_charge', { bill_id: bill.id });
    },
  };
}

const period = ({ business_id }: Payee, from: number, to: number) => ({
  business_id,
  from_day: dayIn(-from),
  to_day: dayIn(-to),
});

/** The days, each reconciled by itself, add up to the bills as they stand. */
async function expectDaysMatchBills(payee: Payee, days: number[], story: string) {
  const [bills, sales, [report], ...daily] = await Promise.all([
    rowsOf(payee, 'bill_balances'),
    rowsOf(payee, 'sales'),
    rpc(payee.owner, 'sales_report', { ...period(payee, days[0], 0), grouped_by: 'total' }),
    ...days.map((ago) => rpc(payee.owner, 'sales_money', period(payee, ago, ago))),
  ]);
  const own = bills.filter(({ kind }) => kind !== 'salon_deposit');
  const deposits = bills.filter(({ kind }) => kind === 'salon_deposit');

  for (const day of daily) {
    const { net, deposits_used, unpaid, debts_collected, owed_back, owed_paid_back } = day;
    const steps = net - deposits_used - unpaid + debts_collected + owed_back - owed_paid_back;
    expect(steps + day.deposits_taken, story).toBe(day.money);
    expect(sumOf(day.tenders, 'taken') - sumOf(day.tenders, 'refunded'), story).toBe(day.money);
  }
  expect(
    {
      report: report.net,
      net: sumOf(daily, 'net'),
      deposits: sumOf(daily, 'deposits_used'),
      due: sumOf(daily, 'unpaid') - sumOf(daily, 'debts_collected'),
      owed: sumOf(daily, 'owed_back') - sumOf(daily, 'owed_paid_back'),
      money: sumOf(daily, 'money'),
      debts: sales.filter((sale) => sale.has_due).length,
    },
    story,
  ).toEqual({
    report: sumOf(bills, 'total'),
    net: sumOf(bills, 'total'),
    deposits: sumOf(deposits, 'total'),
    due: sumOf(own, 'due'),
    owed: sumOf(own, 'owed'),
    money: sumOf(bills, 'paid') - sumOf(bills, 'refunded'),
    debts: own.filter((bill) => bill.due > 0).length,
  });
  return daily;
}

test.each([
  ['salon', 1],
  ['restaurant', 2],
  ['shop', 3],
])('sales and money agree in a %s', { timeout: 180_000 }, async (trade, seed) => {
  const { payee, serve } = await trades[trade]();
  const { owner, business_id, module } = payee;
  const customer_id = await rpc(owner, 'save_customer', { business_id, module, name: 'Hoa' });
  const random = seeded(seed);
  const steps = stepsFor(payee, customer_id, random);
  const story = [];
  const days = [];
  let before = [];

  for (const ago of [2, 1, 0]) {
    days.push(ago);
    await daysAgo(ago, async () => {
      await serve(customer_id);
      const left = [...Object.keys(steps), ...Object.keys(steps)];
      while (left.length > 0) {
        const [step] = left.splice(random.below(left.length), 1);
        if (!(await steps[step]())) continue;
        story.push(step);
        const daily = await expectDaysMatchBills(payee, days, story.join());
        // Only calling a sale off reaches back into a day that is over.
        if (step !== 'callOff')
          expect(daily.slice(0, -1), story.join()).toEqual(before.slice(0, days.length - 1));
        before = daily;
      }
    });
  }
  expect(new Set(story)).toEqual(new Set(Object.keys(steps)));
});
