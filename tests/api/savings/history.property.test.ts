// Random histories, played on the database and on the model, agree to the đồng.
import { beforeAll, expect, it } from 'vitest';
import { ownerSql } from '../../support/index.ts';
import { seeded } from '../../support/seeded.ts';
import { type Desk, newDesk } from './fixtures.ts';
import { type Book, Walk } from './walk.ts';

let desk: Desk;
beforeAll(async () => {
  desk = await newDesk();
});

async function checkStatement({ sql, state }: Walk, book: Book) {
  const lines = await sql`
    select amount, balance from savings_ledger(${desk.business_id}, ${book.id}) order by booked_on, position`;
  let sum = 0n;
  for (const { amount, balance } of lines) {
    sum += BigInt(amount);
    expect(BigInt(balance), 'each row adds up').toBe(sum);
    expect(book.had.has(sum), `the book has had ${sum}`).toBe(true);
  }
  const [stored] = await sql`select * from savings_books where id = ${book.id}`;
  const { balance = 0n, waiting = 0n, isClosed } = state(book) ?? {};
  expect([sum, BigInt(stored.balance), BigInt(stored.waiting_interest), stored.status]).toEqual([
    balance,
    balance,
    waiting,
    book.isVoid ? 'void' : isClosed ? 'closed' : 'open',
  ]);
}

/** Both reports, over some days. */
const readReports = ({ sql }: Walk, from: string, to: string) =>
  sql`
    select
      (select coalesce(jsonb_agg(r order by r), '[]') from savings_cash_report(${desk.business_id}, ${from}::text::date, ${to}::text::date) r) as cash,
      (
        select coalesce(jsonb_agg(r order by r), '[]')
        from generate_series(date_trunc('month', ${from}::text::timestamp), ${to}::text::timestamp, '1 month') month,
          savings_monthly_report(${desk.business_id}, month::date) r
        where day between ${from}::text::date and ${to}::text::date and (opened, closed) <> (0, 0)
      ) as books`;

async function act(walk: Walk, { below, oneOf }: ReturnType<typeof seeded>) {
  const amount = BigInt(1 + below(oneOf([200_000, 50_000_000, 2_000_000_000])));
  const open = walk.books.filter(walk.isOpen);
  if (open.length < 2) return walk.open(amount * 7n + 1_000_000n);

  const book = oneOf(below(4) === 0 ? walk.books : open);
  const closed = walk.books.findLast((one) => !one.isVoid && !walk.isOpen(one)) ?? book;
  const move = oneOf(book.moves);
  const { balance = 0n, waiting = 0n } = walk.state(book) ?? {};
  const deposit = () => walk.deposit(book, amount);
  const withdraw = () => walk.withdraw(book, oneOf([amount, balance / 2n, waiting]) || amount);
  const correct = () =>
    walk.mend(book, move, oneOf([amount, move.principal / 10n + 1n, move.principal + balance]));
  await oneOf([
    ...[deposit, withdraw, correct].flatMap((often) => [often, often, often]),
    () => walk.mend(book, move),
    () => walk.mend(book, book.moves.at(-1)),
    () => walk.mend(closed, closed.moves.at(-1), oneOf([undefined, amount])),
    () => walk.withdraw(book),
    () => below(2) === 0 && walk.void(book),
    () => walk.instruct(open.find((one) => walk.state(one).maturity) ?? book),
    () => walk.changeRate(),
  ])();
  await checkStatement(walk, book);
}

async function play(walk: Walk, random: ReturnType<typeof seeded>) {
  const { below, oneOf } = random;
  const finished = [];
  let unread = 0;
  const report = async (from: number, to: number) => {
    const span = [walk.days[from].date, walk.days[to].date] as const;
    finished.push({ span, reports: (await walk.asOwner(() => readReports(walk, ...span)))[0] });
  };

  await walk.passDays(() => true);
  for (let step = 0; step < 80; step++) {
    await act(walk, random);
    const maturity =
      below(6) === 0 &&
      walk.books
        .filter(walk.isOpen)
        .map(walk.state)
        .find((state) => state.maturity)?.maturity;
    const days = oneOf([0, 0, 1, 5, 14, 45]);
    await walk.passDays((count) => (maturity ? walk.today.date === maturity : count === days));

    // Reading a report credits every book, so some steps go without.
    const today = walk.days.length - 1;
    if (unread < today && (below(2) === 0 || today - unread > 150)) {
      await report(unread, today - 1);
      unread = today;
    }
  }
  await report(unread, walk.days.length - 1);

  for (const book of walk.books) await checkStatement(walk, book);
  for (const { span, reports } of finished)
    expect((await walk.asOwner(() => readReports(walk, ...span)))[0], `${span}`).toEqual(reports);

  const open = walk.books.filter(walk.isOpen);
  const cash = finished.flatMap(({ reports }) => reports.cash).filter((row) => row.type_id);
  const books = finished.flatMap(({ reports }) => reports.books);
  expect([
    cash.reduce((sum, row) => sum + BigInt(row.cash_in - row.cash_out + row.interest), 0n),
    books.reduce((sum, { opened, closed }) => sum + opened - closed, 0),
  ]).toEqual([open.reduce((sum, book) => sum + walk.state(book).balance, 0n), open.length]);
}

const done = new Set<string>();

it.each([1, 2, 3, 4, 5, 6, 7, 8])('seed %i', async (seed) => {
  const undo = new Error('The clock and the books go back');
  const random = seeded(seed);
  // A fixed year, so that a seed meets the same leap days whenever it runs.
  const start = `2091-${random.oneOf(['01-31', '03-31', '08-30', '11-30'])}`;
  await ownerSql()
    .begin(async (sql) => {
      const walk = new Walk(sql, desk, random, start);
      await play(walk, random);
      for (const name of walk.done) done.add(name);
      throw undo;
    })
    .catch((error) => {
      if (error !== undo) throw error;
    });
});

it('and between them, the seeds get through every kind of step', () => {
  expect([...done].sort()).toEqual([
    'close',
    'correct closing',
    'correct deposit',
    'correct opening',
    'correct withdrawal',
    'deposit',
    'renew_all',
    'renew_principal',
    'reverse closing',
    'reverse deposit',
    'reverse withdrawal',
    'stop',
    'void',
    'withdraw',
  ]);
});
