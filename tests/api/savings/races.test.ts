import { beforeAll, expect, it } from 'vitest';
import { ownerSql } from '../../support/index.ts';
import { inParallel, rpc, statuses } from '../fixtures.ts';
import { key } from '../payments/fixtures.ts';
import { type Desk, newDesk } from './fixtures.ts';

let desk: Desk;
beforeAll(async () => {
  desk = await newDesk();
  await desk.allowWithdrawals();
});

const amounts = async (bookId: string) =>
  (
    await ownerSql()`select amount::float from savings_entries where book_id = ${bookId} order by position`
  ).map(({ amount }) => amount);

it('never lets parallel withdrawals overdraw', async () => {
  const book_id = await desk.openBook(0, 10_000_000);
  const results = await inParallel(20, () =>
    desk.teller.client.rpc('withdraw_savings', { book_id, amount: 3_000_000, ...key() }),
  );
  expect(statuses(results)).toEqual([...Array(3).fill(200), ...Array(17).fill(409)]);
  expect(await amounts(book_id)).toEqual([10_000_000, -3_000_000, -3_000_000, -3_000_000]);
});

it('takes a deposit that is sent five times at once only once', async () => {
  const deposit = { book_id: await desk.openBook(0, 1_000_000), amount: 500_000, ...key() };
  expect(
    new Set(await inParallel(5, () => rpc(desk.teller, 'deposit_savings', deposit))).size,
  ).toBe(1);
  expect(await amounts(deposit.book_id)).toEqual([1_000_000, 500_000]);
});

it('pays a queued closing once', async () => {
  const book_id = await desk.openBook(0, 2_000_000);
  await rpc(desk.owner, 'close_savings_book', { book_id, ...key() });
  const results = await inParallel(5, () =>
    desk.teller.client.rpc('serve_savings_request', { book_id, request: 'close', ...key() }),
  );
  expect(statuses(results)).toEqual([200, 409, 409, 409, 409]);
  expect(await amounts(book_id)).toEqual([2_000_000, -2_000_000]);
});

it('numbers books that are opened at once without a gap', async () => {
  await inParallel(8, () => desk.openBook(3, 1_000_000));
  const numbers =
    await ownerSql()`select number from savings_books where business_id = ${desk.business_id} order by number`;
  expect(numbers.map(({ number }) => number)).toEqual(numbers.map((_, index) => index + 1));
});

it('credits a period once when many read the book at once', async () => {
  const book_id = await desk.openBook(3, 36_500_000);
  // The clock is everybody's, so this book is made older instead.
  await ownerSql()`
    update savings_books set opened_on = opened_on - 90, period_start = period_start - 90, period_end = period_start where id = ${book_id}`;
  const reads = await inParallel(10, () =>
    rpc(desk.teller, 'search_savings_books', { business_id: desk.business_id, book_id }),
  );
  expect(reads.map(([{ balance }]) => balance)).toEqual(Array(10).fill(36_950_000));
  expect(await amounts(book_id)).toEqual([36_500_000, 450_000]);
});
