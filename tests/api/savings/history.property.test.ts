// Random histories, played on the database as the real roles and on the model, agree to the đồng.
import type postgres from 'postgres';
import { beforeAll, expect, it } from 'vitest';
import { ownerSql } from '../../support/index.ts';
import { seeded } from '../../support/seeded.ts';
import { type Desk, newDesk } from './fixtures.ts';
import { nextDay, Passbook, type Rates } from './model.ts';

let desk: Desk;
beforeAll(async () => {
  desk = await newDesk();
});

async function play(sql: postgres.TransactionSql, seed: number) {
  const { below, oneOf } = seeded(seed);
  const rates: Rates = { 0: 500n, 3: 5000n, 6: 5500n };
  const planned: { day: string; months: number; rate: bigint }[] = [];
  const books: { id: string; model: Passbook }[] = [];
  let day = `${new Date().getFullYear() + 1}-${oneOf(['01-31', '03-31', '08-30', '11-30'])}`;
  let moves = 0;

  const become = (role: string, userId = '') =>
    sql`select set_config('role', ${role}, true), set_config('request.jwt.claim.sub', ${userId}, true)`;
  async function setClock() {
    await become('none');
    await sql`
      insert into private.clock (shift) values (${`${day}T${oneOf(['00:00', '06:30', '23:59'])}+07:00`}::timestamptz - now())
      on conflict (is_only_row) do update set shift = excluded.shift`;
    if (below(4) === 0) await sql`select private.credit_savings_desk(${desk.business_id})`;
    await become('authenticated', desk.teller.id);
  }
  function passDay() {
    for (const { model } of books) model.endDay(rates);
    day = nextDay(day);
    for (const change of planned) if (change.day === day) rates[change.months] = change.rate;
    for (const { model } of books) model.beginDay(day, rates);
  }
  /** The entry that it makes and its cash, or nulls where a rule refuses it. */
  async function attempt(write: (tx: postgres.TransactionSql) => PromiseLike<postgres.Row[]>) {
    const made = await sql
      .savepoint(async (tx) => await write(tx))
      .catch((error) => {
        expect(error.code).toMatch(/^PT4/);
      });
    if (!made) return { id: null, cash: null };
    const [{ cash }] =
      await sql`select abs(amount) as cash from savings_entries where id = ${made[0].id}`;
    moves += 1;
    return { id: made[0].id, cash: BigInt(cash) };
  }
  const move = (kind: string, id: string, amount: bigint) =>
    attempt(
      (tx) =>
        tx`select ${tx(`${kind}_savings`)}(${id}, ${String(amount)}, gen_random_uuid()) as id`,
    );

  await setClock();
  for (let step = 0; step < 60; step++) {
    const action =
      books.length < 3
        ? 'open'
        : oneOf([
            'open',
            'rate',
            'deposit',
            'deposit',
            'withdraw',
            'withdraw',
            'withdraw',
            'empty',
            'slip',
          ]);
    const { id, model } = books.length > 0 ? oneOf(books) : {};
    const amount = BigInt(1 + below(oneOf([200_000, 50_000_000, 2_000_000_000])));

    if (action === 'open') {
      const [months, sum] = [oneOf([0, 0, 3, 6]), amount * 97n + 1_000_000n];
      const [book] =
        await sql`select open_savings_book(${desk.depositor_id}, ${desk.typeOf(months)}, ${desk.branch_id}, ${String(sum)}, gen_random_uuid()) as id`;
      books.push({ id: book.id, model: new Passbook(months, sum, day, rates) });
    } else if (action === 'rate') {
      const change = {
        day: oneOf([day, nextDay(day), nextDay(nextDay(day))]),
        months: oneOf([0, 0, 3, 6]),
        rate: BigInt(below(9000)),
      };
      await become('authenticated', desk.owner.id);
      await sql`select set_savings_rate(${desk.typeOf(change.months)}, ${String(change.rate)}::numeric / 1000, ${change.day}::text::date)`;
      await become('authenticated', desk.teller.id);
      if (change.day === day) rates[change.months] = change.rate;
      else planned.push(change);
    } else if (action === 'slip') {
      // A mistake that is reversed leaves no trace, so the model never hears of it.
      const slip = await move(oneOf(['deposit', 'withdraw']), id, oneOf([amount, model.balance]));
      if (slip.id) await sql`select reverse_savings_entry(${slip.id}, 'Nhầm', gen_random_uuid())`;
    } else {
      const [kind, sum] = action === 'empty' ? ['withdraw', model.balance] : [action, amount];
      expect((await move(kind, id, sum)).cash, `${kind} ${sum} on ${day}`).toBe(model[kind](sum));
    }

    const toMaturity =
      below(4) === 0 &&
      books.find((book) => book.model.months > 0 && book.model.balance > 0n)?.model.maturity;
    if (toMaturity) while (day !== toMaturity) passDay();
    else for (let days = oneOf([0, 1, 5, 14, 45]); days > 0; days--) passDay();
    await setClock();
  }

  const stored =
    await sql`select balance, status from search_savings_books(${desk.business_id}) order by number`;
  expect(stored.map(({ balance, status }) => [BigInt(balance), status])).toEqual(
    books.map(({ model }) => [model.balance, model.balance > 0n ? 'open' : 'closed']),
  );
  expect(moves).toBeGreaterThan(10);
}

it.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])('seed %i', async (seed) => {
  const undo = new Error('The clock and the books go back');
  await ownerSql()
    .begin(async (sql) => {
      await play(sql, seed);
      throw undo;
    })
    .catch((error) => {
      if (error !== undo) throw error;
    });
});
