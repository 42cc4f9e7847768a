// Deposits as data format 1 left them, made with that version's functions, under today's migrations.
import { afterAll, expect, test } from 'vitest';
import { databaseUrl, withConnection } from '../../cli/postgres/connect.ts';
import { updateDatabase } from '../../cli/stack/backend.ts';
import { signIn } from '../api/pairs/race.ts';
import { createSandbox } from '../support/cli.ts';
import { openReleasedData } from './released-data.ts';

const sandbox = await createSandbox();
const { work, server } = await openReleasedData(sandbox, 'format-1.tar.gz');
afterAll(async () => {
  await server.stop();
  await sandbox.dispose();
});

const { business_id } = work.salon;
const asOperator = (run) => withConnection(databaseUrl(sandbox.ports.db, 'postgres'), run);
const travel = (by: string) =>
  asOperator((sql) => sql`update private.clock set shift = shift + ${by}::text::interval`);
const [{ owner_id }] = await asOperator(async (sql) => {
  await sql`update private.rate_rules set max_hits = 1000`;
  await sql`update salon_settings set deposit_percent = 30 where business_id = ${business_id}`;
  await sql`update services set price = case price when 200000 then 185000 else 653000 end where business_id = ${business_id}`;
  return sql`select owner_id from businesses where id = ${business_id}`;
});
const asOwner = (run) =>
  asOperator((sql) =>
    sql.begin(async (tx) => {
      await signIn(tx, owner_id);
      return run(tx);
    }),
  );

let day = 5;
/** A cut of 185.000 and a dye of 653.000, with a deposit of 251.400. */
const visitWith = (story) =>
  asOwner(async (sql) => {
    const [{ token }] = await sql`
      select book_salon_visit(
        ${business_id}, jsonb_agg(jsonb_build_object('service_id', id) order by price),
        timezone('Asia/Ho_Chi_Minh', private.now()::date + ${day++}::int + time '10:00'), 'Hoa', '0912000600', gen_random_uuid()
      ) as token from services where business_id = ${business_id}`;
    const [{ ticket }] = await sql`select salon_ticket(${token}) as ticket`;
    const [cut, dye] = ticket.bookings.map(({ id }) => id);
    const [bill] = await sql`select id from bills where pay_token = ${ticket.deposit.pay_token}`;
    const move = (id, status) => sql`select set_salon_booking_status(${id}, ${status})`;
    await story({
      pay: (amount = 251_400) => sql`select collect_cash(${bill.id}, gen_random_uuid(), ${amount})`,
      refund: (amount) =>
        sql`select refund_payment(id, ${amount}, 'Cọc dư', gen_random_uuid()) from payments where bill_id = ${bill.id}`,
      confirmCut: () => move(cut, 'confirmed'),
      cancelDye: () => move(dye, 'cancelled'),
      async checkOutCut() {
        for (const status of ['arrived', 'in_progress', 'completed']) await move(cut, status);
        await sql`select check_out_salon_bookings(array[${cut}::uuid], gen_random_uuid())`;
      },
    });
    return { token, cut };
  });

const halfUsed = async (visit) => {
  await visit.pay();
  await visit.cancelDye();
  await visit.checkOutCut();
};
const unused = await visitWith(halfUsed);
const refunded = await visitWith(async (visit) => {
  await halfUsed(visit);
  await visit.refund(66_400);
});
const paid = await visitWith((visit) => visit.pay());
const partUsed = await visitWith(async (visit) => {
  await visit.pay(100_000);
  await visit.confirmCut();
  await visit.checkOutCut();
});
const lapsed = await visitWith((visit) => visit.pay(100_000));
await travel('31 minutes');
const confirmed = await visitWith((visit) => visit.confirmCut());
const awaited = await visitWith(() => {});

const revenue = () =>
  asOwner(
    (sql) => sql`
    select sum(gross)::int from salon_revenue_report(${business_id}, private.now()::date - 1, private.now()::date + 1)`,
  );
const revenueBefore = await revenue();
await updateDatabase(sandbox.ports.db);

const stateOf = ({ token, cut }) =>
  asOwner(async (sql) => {
    const [{ ticket, left }] =
      await sql`select salon_ticket(${token}) as ticket, salon_booking_deposit(${cut})::int as left`;
    const statuses = ticket.bookings.map(({ status }) => status).join();
    return { due: ticket.due, owed: ticket.owed, left, statuses };
  });

test('the part of a deposit that was never used is owed back, unless it was refunded', async () => {
  expect(await stateOf(unused)).toMatchObject({ due: 0, owed: 66_400 });
  expect(await stateOf(refunded)).toMatchObject({ due: 0, owed: 0 });
  expect(await stateOf(paid)).toMatchObject({ due: 0, owed: 0, left: 251_400 });
});

test('a part of a deposit is owed back if its visit lapsed, and not if a check-out used it', async () => {
  expect(await stateOf(lapsed)).toMatchObject({ due: 0, owed: 100_000 });
  expect(await stateOf(partUsed)).toMatchObject({ due: 85_000, owed: 0 });
});

test('revenue is as it was, also once the debt is paid', async () => {
  expect(revenueBefore).toEqual([{ sum: 370_000 }]);
  await asOwner(
    (sql) => sql`
    select refund_payment(id, refund_owed, 'Cọc dư', gen_random_uuid(), kind => 'owed') from payment_list
    where business_id = ${business_id} and refund_owed > 0`,
  );
  expect(await stateOf(unused)).toMatchObject({ due: 0, owed: 0 });
  expect(await revenue()).toEqual(revenueBefore);
});

test('a visit that was half confirmed stands whole, and one that awaited its deposit still does', async () => {
  expect(await stateOf(awaited)).toMatchObject({ due: 251_400, statuses: 'pending,pending' });
  await asOwner((sql) => sql`select receive_salon_deposit(${awaited.cut}, gen_random_uuid())`);
  await travel('31 minutes');
  const standing = { due: 0, owed: 0, statuses: 'confirmed,confirmed' };
  expect(await stateOf(awaited)).toEqual({ ...standing, left: 251_400 });
  expect(await stateOf(confirmed)).toEqual({ ...standing, left: 0 });
});
