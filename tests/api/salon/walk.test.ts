import { expect, test } from 'vitest';
import { newUser, ownerSql } from '../../support/index.ts';
import { expectBooksAgree, moneySteps } from '../../support/money-model.ts';
import { seeded } from '../../support/seeded.ts';
import { rpc } from '../fixtures.ts';
import { key } from '../payments/fixtures.ts';
import { at, dayIn, newDepositSalon, type Salon } from './fixtures.ts';
import { BillModel, sum, VisitModel } from './visit-model.ts';

const pointStep = 10_000;
/** These are nearly always possible, and would crowd out the rest or end each visit early. */
const rareSteps = ['recordUnasked', 'cancel', 'confirm', 'receive', 'undo'];
const billsOf = ({ owner }: Salon, { bookings }) =>
  rpc(owner, 'salon_booking_bills', { booking_id: bookings[0].id });

/** Each step does it to the salon and to the model, and answers false if the model does not allow it now. */
function visitSteps(salon: Salon, customer, visits: VisitModel[], random) {
  const { owner, business_id } = salon;
  const visit = visits.at(-1);
  const setStatus = async (booking, status) => {
    await rpc(owner, 'set_salon_booking_status', { booking_id: booking.id, status });
    booking.status = status;
  };
  const withStatus = (...statuses) =>
    random.oneOf(visit.open.filter(({ status }) => statuses.includes(status)));

  async function book() {
    const token = await rpc(customer, 'book_salon_visit', {
      business_id,
      items: [{ service_id: salon.cut }, { service_id: salon.dye }],
      starts_at: at('10:00', dayIn(3 + visits.length)),
      name: 'Hoa',
      phone: '0912000500',
      seen_total: 838_000,
      ...key(),
    });
    const { bookings } = await rpc(customer, 'salon_ticket', { token });
    const [{ bill_id, pay_token }] = await billsOf(salon, { bookings });
    visits.push(new VisitModel(token, bookings, new BillModel(bill_id, pay_token, 251_400)));
  }
  if (!visit) return { book };

  return {
    book: () => visit.open.length === 0 && visits.length < 4 && book(),
    async expire() {
      if (!visit.isHeld) return false;
      // The stack's clock is shared, so the visit is aged instead.
      await ownerSql()`
        with bill as (update bills set expires_at = private.now() where id = ${visit.deposit.bill_id}),
          transfers as (update payments set expires_at = private.now() where bill_id = ${visit.deposit.bill_id} and status = 'pending')
        update appointments set held_until = private.now() where id in ${ownerSql()(visit.open.map(({ id }) => id))}`;
      visit.endHold('cancelled');
      visit.letGoOfDeposit();
    },
    async receive() {
      const { deposit } = visit;
      if (!deposit?.due) return false;
      const receipt = { booking_id: visit.bookings[0].id, seen_total: deposit.due, ...key() };
      await rpc(owner, 'receive_salon_deposit', receipt);
      const { payments } = await rpc(owner, 'checkout', { token: deposit.token });
      const { id } = payments.find(
        ({ id, status }) => status === 'captured' && !deposit.payments.some((p) => p.id === id),
      );
      deposit.pay(id, deposit.due);
    },
    async confirm() {
      if (!visit.isHeld) return false;
      await setStatus(withStatus('pending'), 'confirmed');
      visit.endHold('confirmed');
      visit.waive();
    },
    async cancel() {
      const booking = withStatus('pending', 'confirmed', 'arrived');
      if (!booking) return false;
      await setStatus(booking, 'cancelled');
      visit.letGoOfDeposit();
    },
    async serve() {
      const booking = random.oneOf(
        visit.bookings.filter(({ status }) => ['confirmed', 'arrived'].includes(status)),
      );
      if (!booking) return false;
      if (booking.status === 'confirmed') await setStatus(booking, 'arrived');
      if (random.below(4) === 0) return;
      await setStatus(booking, 'in_progress');
      await setStatus(booking, 'completed');
    },
    async checkOut() {
      const bookings = [...new Set([1, 2].map(() => withStatus('arrived', 'completed')))];
      if (!bookings[0]) return false;
      visit.waive();
      const subtotal = sum(bookings.map(({ price }) => price));
      const used = Math.min(visit.depositLeft, subtotal);
      const id = await rpc(owner, 'check_out_salon_bookings', {
        booking_ids: bookings.map((booking) => booking.id),
        seen_total: subtotal - used,
        ...key(),
      });
      const { bill_id, pay_token } = (await billsOf(salon, visit)).at(-1) ?? {};
      const bill = used < subtotal ? new BillModel(bill_id, pay_token, subtotal - used) : undefined;
      if (bill) visit.bills.push(bill);
      visit.checkouts.push({ id, bookings, used, bill });
      visit.letGoOfDeposit();
    },
    async undo() {
      const checkout = random.oneOf(
        visit.checkouts.filter(
          ({ bill }) => !bill || (bill.kept === 0 && bill.total === bill.price),
        ),
      );
      if (!checkout) return false;
      await rpc(owner, 'undo_salon_checkout', { checkout_id: checkout.id });
      visit.undo(checkout);
    },
    async moveDeposit() {
      const from = random.oneOf(
        visits.filter(({ deposit }) => deposit?.isCancelled && deposit.owed),
      );
      if (!from || !visit.open[0] || visit.deposit?.kept || visit.used) return false;
      const bill = from.deposit;
      const move = { bill_id: bill.bill_id, booking_id: visit.open[0].id, seen_total: bill.owed };
      await rpc(owner, 'move_salon_deposit', move);
      visit.takeOver(bill, from);
      bill.token = (await rpc(customer, 'salon_ticket', { token: visit.token })).deposit.pay_token;
    },
  };
}

async function expectVisitAgrees(salon: Salon, visit: VisitModel, story: string) {
  const { owner } = salon;
  const [ticket, bills, left, { data: bookings }] = await Promise.all([
    rpc(owner, 'salon_ticket', { token: visit.token }),
    billsOf(salon, visit),
    rpc(owner, 'salon_booking_deposit', { booking_id: visit.bookings[0].id }),
    owner.client
      .from('salon_bookings')
      .select()
      .in(
        'id',
        visit.bookings.map(({ id }) => id),
      )
      .order('starts_at'),
  ]);
  const states = visit.bookings.map((one) => ({ status: one.status, is_paid: visit.isPaid(one) }));
  const byId = (rows) =>
    Object.fromEntries(
      rows.map(({ bill_id, total, due, owed }) => [bill_id, { total, due, owed }]),
    );

  expect(ticket, story).toMatchObject({
    due: sum(visit.bills.map(({ due }) => due)),
    owed: sum(visit.bills.map(({ owed }) => owed)),
    bookings: states,
  });
  expect(
    bookings.map(({ status, paid_at }) => ({ status, is_paid: !!paid_at })),
    story,
  ).toEqual(states);
  expect(byId(bills), story).toEqual(byId(visit.bills));
  expect(left, story).toBe(visit.depositLeft);
}

async function expectReportsAgree(
  { owner, business_id }: Salon,
  visits: VisitModel[],
  story: string,
) {
  const days = { business_id, from_day: dayIn(-1), to_day: dayIn(1) };
  const [report, figures, metrics, loyalty] = await Promise.all([
    rpc(owner, 'salon_revenue_report', days),
    rpc(owner, 'salon_figures', days),
    owner.client.from('salon_customer_metrics').select(),
    owner.client.from('salon_loyalty_balances').select(),
  ]);
  const revenue = sum(visits.map((visit) => visit.revenue));
  expect(
    {
      report: sum(report.map(({ gross }) => gross)),
      takings: sum(figures.days.map(({ takings }) => takings)),
      spent: sum(metrics.data.map(({ total_spent }) => total_spent)),
      points: sum(loyalty.data.map(({ balance }) => balance)),
    },
    story,
  ).toEqual({
    report: revenue,
    takings: revenue,
    spent: revenue,
    points: sum(visits.map((visit) => visit.points(pointStep))),
  });
}

async function walk(seed: number, taken: Set<string>) {
  const random = seeded(seed);
  const [salon, customer] = await Promise.all([newDepositSalon(), newUser()]);
  await salon.owner.client
    .from('salon_point_rules')
    .insert({ business_id: salon.business_id, earning_step: pointStep, point_value: 1000 })
    .throwOnError();
  const visits: VisitModel[] = [];
  const stepsByToken = {};
  const story = [];

  while (story.length < 30) {
    const bill = random.below(2) && random.oneOf(visits.slice(-2).flatMap(({ bills }) => bills));
    if (bill) stepsByToken[bill.token] ??= moneySteps(salon, bill, bill, random);
    const steps = bill ? stepsByToken[bill.token] : visitSteps(salon, customer, visits, random);
    const name = random.oneOf(Object.keys(steps));
    if (rareSteps.includes(name) && random.below(4) > 0) continue;
    const sums = () => bill && `${[bill.total, bill.paid, bill.refunded]}`;
    const before = sums();
    if ((await steps[name]()) === false || (bill && sums() === before)) continue;

    const visit = visits.at(-1);
    if (visit.isHeld && visit.deposit.due === 0) visit.endHold('confirmed');
    // It may have confirmed a transfer that the bill's own steps still wait for.
    if (name === 'receive') delete stepsByToken[visit.deposit.token];
    taken.add(name);
    story.push(name);
    const told = `seed ${seed}: ${story}`;
    await Promise.all([
      ...visits.slice(-2).map((one) => expectVisitAgrees(salon, one, told)),
      ...(bill ? [bill] : visit.bills).map((one) => expectBooksAgree(salon, one, one, told)),
      expectReportsAgree(salon, visits, told),
    ]);
  }

  const { owner, business_id, module } = salon;
  const sumOf = (figure) => sum(visits.flatMap(({ bills }) => bills.map((bill) => bill[figure])));
  expect(await rpc(owner, 'payment_totals', { business_id, module })).toMatchObject({
    captured: sumOf('paid'),
    refunded: sumOf('refunded'),
    refund_owed: sumOf('owed'),
  });
}

test('the booking, the ticket, Payments and the reports follow the equation in any order', async () => {
  const taken = new Set<string>();
  await Promise.all([1, 2, 3, 4].map((seed) => walk(seed, taken)));
  expect([...taken]).toEqual(
    expect.arrayContaining([
      ...['expire', 'receive', 'confirm', 'cancel', 'checkOut', 'undo', 'moveDeposit'],
      ...['takeCash', 'seeTransfer', 'refundOwed', 'refundMistake', 'refundGoodwill', 'writeOff'],
    ]),
  );
}, 180_000);
