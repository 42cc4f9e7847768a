import type { Page } from '@playwright/test';
import { rpc } from '../../api/fixtures.ts';
import { key } from '../../api/payments/fixtures.ts';
import { type Desk, newDesk } from '../../api/savings/fixtures.ts';
import { ownerSql } from '../../support/index.ts';
import { field, follow, press, row, rowAction, submitDialog } from '../helpers/page.ts';
import { expect, test } from '../helpers/test.ts';

const dialog = (page: Page) => page.getByRole('dialog');
const sheet = (page: Page) => page.getByRole('article');

/** Moves a desk's whole past back by some days, since the clock is everybody's. Its terms keep their length. */
const backdate = ({ business_id }: Desk, days: number) =>
  ownerSql().begin(async (sql) => {
    await sql`alter table savings_entries disable trigger append_only`;
    await sql`
      update savings_entries set booked_on = booked_on - ${days}::int, value_on = value_on - ${days}::int
      where business_id = ${business_id}`;
    await sql`alter table savings_entries enable trigger append_only`;
    await sql`update private.savings_instructions set given_on = given_on - ${days}::int where business_id = ${business_id}`;
    await sql`
      update savings_books set opened_on = opened_on - ${days}::int, withdrawable_on = withdrawable_on - ${days}::int,
        period_start = opened_on - ${days}::int, period_end = opened_on - ${days}::int + make_interval(months => term_months)
      where business_id = ${business_id}`;
  });

const money = (amount: number) => amount.toLocaleString('vi');

test('the slip of a correction has the balance that the book is left with', async ({
  browserOf,
}) => {
  const desk = await newDesk();
  const book_id = await desk.openBook(0, 10_000_000);
  await rpc(desk.teller, 'deposit_savings', { book_id, amount: 50_000_000, ...key() });
  const page = await browserOf(desk.teller);
  await page.goto(`${desk.home}/books/${book_id}`);
  await rowAction(page, 'Top-up +50.000.000 ₫', 'Correct');
  await field(page, 'The right amount').fill('5tr');
  await expect(dialog(page)).toContainText(/Balance before60\.000\.000.*Balance after15\.000\.000/);
  await field(page, 'Reason').fill('Thừa một số 0');
  await submitDialog(page, 'Correct');
  await expect(sheet(page)).toContainText(
    /The right amount: 5\.000\.000\s₫In words: Five million dong.*Balance after15\.000\.000/,
  );

  await follow(page, 'Book 000001');
  await follow(page, 'Statement');
  await expect(sheet(page).locator('tbody td:last-child')).toHaveText([
    /^10\.000\.000/,
    /^60\.000\.000/,
    /^10\.000\.000/,
    /^15\.000\.000/,
  ]);
});

test('a book renews its principal, pays its interest, and is mended and voided behind it', async ({
  browserOf,
}) => {
  const desk = await newDesk();
  const page = await browserOf(desk.teller);
  await page.goto(`${desk.home}/depositors/${desk.depositor_id}`);
  await press(page, 'Open a book');
  await expect(dialog(page).getByRole('button', { name: 'Take the cash and open' })).toBeVisible();
  await expect(dialog(page).getByRole('radio')).toHaveCount(0);
  await field(page, 'Type').selectOption({ label: '3 months · 5% a year' });
  await field(page, 'Opening deposit').fill('73tr');
  await page.getByRole('radio', { name: 'Renew the principal' }).check();
  await submitDialog(page, 'Take the cash and open');
  // The dialog closes before the book's page has loaded, and a reload would stay on this one.
  await page.waitForURL('**/books/*');

  await backdate(desk, 100);
  const [{ days }] =
    await ownerSql()`select period_end - period_start as days from savings_books where business_id = ${desk.business_id}`;
  const interest = days * 10_000;
  await page.reload();
  await expect(page.getByRole('main')).toContainText(
    `At maturityRenew the principalInterest to collect${money(interest)}`,
  );

  await rowAction(page, 'Opening deposit +73.000.000 ₫', 'Correct');
  await field(page, 'The right amount').fill('7,3tr');
  await field(page, 'Reason').fill('Thừa một số 0');
  await expect(dialog(page)).toContainText(`Interest adjustment-${money(interest * 0.9)}`);
  await submitDialog(page, 'Correct');
  await expect(sheet(page)).toContainText(`7.300.000 × 5% × ${days} days / 365`);
  await expect(sheet(page)).toContainText(`Balance after${money(7_300_000 + interest / 10)}`);
  await follow(page, 'Book 000001');
  await expect(row(page, 'Correction: Opening deposit')).toContainText(
    /Reversal: Opening deposit −73\.000\.000.*Interest adjustment/s,
  );

  await press(page, 'Pay the interest');
  await submitDialog(page, `Pay ${money(interest / 10)} ₫`);
  await follow(page, 'Book 000001');
  await rowAction(page, 'Book 000001', 'Change the instruction');
  await page.getByRole('radio', { name: 'Stop' }).check();
  await submitDialog(page, 'Save');
  await expect(page.getByRole('main')).toContainText('At maturityStop');

  await rowAction(page, 'Book 000001', 'Void the book');
  await expect(dialog(page)).toContainText(`${money(7_300_000 - interest / 10)} ₫ will go back`);
  await field(page, 'Reason').fill('Nhầm người');
  await submitDialog(page, 'Void the book');
  await expect(page.getByRole('region', { name: 'Balance' })).toContainText(/Void0\s₫/);
});

test('changed rules reach the queue and the counter, and a coming rate its type', async ({
  browserOf,
}) => {
  const desk = await newDesk();
  const { owner, business_id, depositor_id, branch_id } = desk;
  const book_id = await desk.openBook(0, 5_000_000);
  const opening = { depositor_id, branch_id, type_id: desk.typeOf(3), amount: 1_000_000 };
  await rpc(owner, 'open_savings_book', { ...opening, ...key() });
  await rpc(owner, 'set_savings_regulations', {
    business_id,
    min_opening: 2_000_000,
    min_top_up: 100_000,
    days_before_withdrawal: 5,
    allows_early_withdrawal: true,
  });
  const [{ effective_on, shown }] = await ownerSql()`
    select (opened_on + 5)::text as effective_on, to_char(opened_on + 5, 'DD/MM/YYYY') as shown from savings_books where id = ${book_id}`;
  await rpc(owner, 'set_savings_rate', { type_id: desk.typeOf(6), percent: 7, effective_on });

  const teller = await browserOf(desk.teller);
  await teller.goto(`${desk.home}/queue`);
  await expect(row(teller, '000002')).toContainText('the minimum is now 2.000.000');
  await press(teller, 'Void the book');
  await field(teller, 'Reason').fill('Dưới mức tối thiểu');
  await submitDialog(teller, 'Void the book');
  await expect(teller.getByText('Nothing is waiting')).toBeVisible();

  await teller.goto(`${desk.home}/books/${book_id}`);
  await press(teller, 'Close the book');
  await expect(dialog(teller)).toContainText(`withdrawals begin on ${shown}`);

  const admin = await browserOf(owner);
  await admin.goto(`${desk.home}/types`);
  await expect(row(admin, '6 months')).toContainText(`5.5% a year7% a year, from ${shown}`);
});

test('a book that a colleague has just voided is not paid back twice', async ({ browserOf }) => {
  const desk = await newDesk();
  const book_id = await desk.openBook(0, 2_000_000);
  const page = await browserOf(desk.teller);
  await page.goto(`${desk.home}/books/${book_id}`);
  await rowAction(page, 'Book 000001', 'Void the book');
  await expect(dialog(page)).toContainText('2.000.000 ₫ will go back');
  await field(page, 'Reason').fill('Nhầm người');

  await rpc(desk.teller, 'void_savings_book', { book_id, reason: 'Nhầm người', ...key() });
  await dialog(page).getByRole('button', { name: 'Void the book' }).click();
  await expect(dialog(page)).toContainText('This book is closed or void');
});

test('a correction books only the figures that it showed', async ({ browserOf }) => {
  const desk = await newDesk();
  const book_id = await desk.openBook(0, 10_000_000);
  const page = await browserOf(desk.teller);
  await page.goto(`${desk.home}/books/${book_id}`);
  await rowAction(page, 'Opening deposit +10.000.000 ₫', 'Correct');
  await field(page, 'The right amount').fill('2tr');
  await field(page, 'Reason').fill('Gõ nhầm');
  await expect(dialog(page)).toContainText('Balance after2.000.000');

  await rpc(desk.teller, 'deposit_savings', { book_id, amount: 500_000, ...key() });
  await dialog(page).getByRole('button', { name: 'Correct' }).click();
  await expect(dialog(page)).toContainText('These figures have just changed');
  await expect(dialog(page)).toContainText('Balance after2.500.000');
  await submitDialog(page, 'Correct');
  await expect(sheet(page)).toContainText('Balance after2.500.000');
});

test('an old page does not take back a newer request', async ({ browserOf }) => {
  const desk = await newDesk();
  const book_id = await desk.openBook(0, 2_000_000);
  await rpc(desk.owner, 'void_savings_book', { book_id, reason: 'Nhầm người' });
  const page = await browserOf(desk.owner);
  await page.goto(`${desk.home}/books/${book_id}`);
  await press(page, 'Take the request back');

  await rpc(desk.owner, 'cancel_savings_request', { book_id });
  await rpc(desk.owner, 'void_savings_book', { book_id, reason: 'Nhầm loại' });
  await dialog(page).getByRole('button', { name: 'Take the request back' }).click();
  await expect(dialog(page)).toContainText('This is no longer in the queue');

  await page.reload();
  await press(page, 'Take the request back');
  await submitDialog(page, 'Take the request back');
  await expect(page.getByRole('button', { name: 'Take the request back' })).toHaveCount(0);
});
