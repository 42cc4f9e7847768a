// What a page sends that was opened a while ago, or that sends it twice.
import { expect, it } from 'vitest';
import { ownerSql } from '../../support/index.ts';
import { inParallel, rpc } from '../fixtures.ts';
import { key } from '../payments/fixtures.ts';
import { newDesk } from './fixtures.ts';

it('keeps each of three regulations that are changed at once', async () => {
  const { owner, business_id, openBook } = await newDesk();
  await openBook(3, 1_000_000);
  const changes = [
    { min_opening: 2_000_000 },
    { days_before_withdrawal: 3 },
    { allows_early_withdrawal: false },
  ];
  await Promise.all(
    changes.map((one) => rpc(owner, 'set_savings_regulations', { business_id, ...one })),
  );
  const [rules] = await ownerSql()`
    select min_opening::int, min_top_up::int, days_before_withdrawal, allows_early_withdrawal
    from savings_regulations where business_id = ${business_id} order by position desc`;
  expect(rules).toEqual(Object.assign({ min_top_up: 100_000 }, ...changes));
});

it('adds a type and a rate once, and a late retry undoes no newer rate', async () => {
  const { owner, business_id } = await newDesk();
  const type = { business_id, term_months: 9, percent: 6, ...key() };
  const [type_id, again] = await inParallel(2, () => rpc(owner, 'add_savings_type', type));
  expect(again).toBe(type_id);

  const first = { type_id, percent: 7, ...key() };
  for (const rate of [first, { type_id, percent: 8 }, first])
    await rpc(owner, 'set_savings_rate', rate);
  const rates =
    await ownerSql()`select percent::int from savings_rates where type_id = ${type_id} order by position`;
  expect(rates.map(({ percent }) => percent)).toEqual([6, 7, 8]);
});

it('takes a request back twice, but not once it is served', async () => {
  const desk = await newDesk();
  await desk.allowWithdrawals();
  const book_id = await desk.openBook(0, 1_000_000);
  const { owner, teller } = desk;
  async function queue() {
    await rpc(owner, 'close_savings_book', { book_id, ...key() });
    const { data } = await owner.client
      .from('savings_books')
      .select('requested_at')
      .eq('id', book_id)
      .single();
    expect(data.requested_at).not.toBeNull();
    return async () =>
      (
        await owner.client.rpc('cancel_savings_request', {
          book_id,
          seen_requested_at: data.requested_at,
        })
      ).error?.message ?? 'ok';
  }
  expect(await inParallel(2, await queue())).toEqual(['ok', 'ok']);
  const takeBack = await queue();
  await rpc(teller, 'serve_savings_request', { book_id, request: 'close', ...key() });
  expect(await takeBack()).toBe('savings_not_in_queue');
});
