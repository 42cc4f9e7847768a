import type { Page } from '@playwright/test';
import readSheet from 'read-excel-file/node';
import { newMember } from '../../api/fixtures.ts';
import { newDesk } from '../../api/savings/fixtures.ts';
import { ownerSql } from '../../support/index.ts';
import {
  field,
  follow,
  heading,
  menu,
  pick,
  press,
  row,
  rowAction,
  submitDialog,
} from '../helpers/page.ts';
import { expect, test } from '../helpers/test.ts';

const balance = (page: Page) => page.getByRole('region', { name: 'Balance' });
const pay = (page: Page) =>
  page
    .getByRole('dialog')
    .getByRole('button', { name: /^Pay \d/ })
    .click();

/** The clock is everybody's, so the desk's books are made older instead. */
const age = (businessId: string, days: number) => ownerSql()`
  update savings_books
  set period_start = period_start - ${days}::int, withdrawable_on = withdrawable_on - ${days}::int
  where business_id = ${businessId}`;

test('a book goes from opening to closing, and is in both reports', async ({ browserOf }) => {
  const desk = await newDesk();
  const page = await browserOf(desk.teller);
  await page.goto(`${desk.home}/depositors`);
  await press(page, 'Add a depositor');
  await field(page, 'Name').fill('Lê Văn Ba');
  await field(page, 'Citizen ID').fill('001 190 000 123');
  await page.getByRole('dialog').getByRole('button', { name: 'Add a depositor' }).click();
  await expect(field(page, 'Citizen ID')).toHaveAccessibleDescription(/already a depositor/);
  await field(page, 'Citizen ID').fill('012345678');
  await submitDialog(page, 'Add a depositor');

  await press(page, 'Open a book');
  await field(page, 'Type').selectOption({ label: '6 months · 5.5% a year' });
  await field(page, 'Opening deposit').fill('999.999');
  await press(page, 'Take the cash and open');
  await expect(field(page, 'Opening deposit')).toHaveAccessibleDescription(/below the minimum/);
  await field(page, 'Opening deposit').fill('100,000,000');
  await submitDialog(page, 'Take the cash and open');
  await expect(heading(page)).toHaveText('Book 000001');
  await expect(page.getByRole('button', { name: 'Top up' })).toHaveCount(0);

  await press(page, 'Withdraw');
  await field(page, 'Principal').fill('1000000');
  await expect(page.getByRole('dialog')).toContainText(
    /not yet old enough.*withdrawals begin on \d\d\/\d\d\/\d{4}/,
  );
  await age(desk.business_id, 60);
  await field(page, 'Principal').fill('40.000.000');
  await expect(page.getByRole('dialog')).toContainText(
    /Interest32\.877.*To pay out40\.032\.877.*40\.000\.000 × 0\.5% × 60 days \/ 365/,
  );
  await pay(page);
  await expect(page.getByRole('article', { name: /Withdrawal slip/ })).toContainText(
    /Lê Văn Ba.*60\.000\.000.*Total40\.032\.877\s₫In words: Forty million thirty-two thousand eight hundred seventy-seven dong/,
  );
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('article')).toBeVisible();
  await expect(menu(page)).toHaveCount(0);
  await page.emulateMedia({ media: 'screen' });

  await follow(page, 'Book 000001');
  await press(page, 'Close the book');
  await expect(page.getByRole('dialog')).toContainText(/on-demand rate\. This empties the book/);
  await pay(page);
  await follow(page, 'Book 000001');
  await expect(balance(page)).toContainText(/Closed0\s₫/);
  await follow(page, 'Statement');
  await expect(page.getByRole('article').getByRole('row')).toHaveText([
    /Entry/,
    /\+100\.000\.000/,
    /\+32\.877/,
    /−40\.032\.877/,
    /\+49\.315/,
    /−60\.049\.315/,
    /0\s₫/,
  ]);

  const accountant = await browserOf(await newMember(desk, 'savings.accountant'));
  await accountant.goto(`${desk.home}/reports`);
  await expect(row(accountant, '6 months')).toHaveText(
    /100\.000\.000\s₫100\.082\.192\s₫-82\.192\s₫82\.192/,
  );
  const saving = accountant.waitForEvent('download');
  await accountant.getByRole('button', { name: /Export/ }).click();
  const [{ data }] = await readSheet(await (await saving).path());
  expect(data.at(-1)).toEqual(['Total', 100_000_000, 100_082_192, -82_192, 82_192]);

  await press(accountant, 'Monthly');
  await field(accountant, 'Type').selectOption({ label: '6 months' });
  await expect(
    row(accountant, 'Total').getByRole('cell').or(row(accountant, 'Total').locator('th')),
  ).toHaveText(['Total', '1', '1', '0']);
  await press(accountant, 'By branch');
  await expect(row(accountant, 'Hải Châu')).toContainText('100.082.192');
  await accountant.goto(`${desk.home}/ledger`);
  await expect(heading(accountant)).toHaveText('You may not open this page');
});

test('what the admin opens and closes waits for a teller, who also mends a slip', async ({
  browserOf,
}) => {
  const desk = await newDesk();
  await desk.allowWithdrawals();
  const teller = await browserOf(desk.teller);
  await teller.goto(`${desk.home}/queue`);
  const admin = await browserOf(desk.owner);
  await admin.goto(`${desk.home}/dashboard`);
  await press(admin, 'Open a book');
  await pick(admin, 'Depositor', 'do thi hoa', 'Đỗ Thị Hoà');
  await field(admin, 'Opening deposit').fill('5000000');
  await submitDialog(admin, 'Send to a teller');
  await expect(balance(admin)).toContainText(/Awaiting cash0\s₫/);
  await expect(balance(admin).getByRole('button')).toHaveCount(0);

  await press(teller, 'Take the cash');
  await submitDialog(teller, 'Take the cash');
  await expect(teller.getByRole('article')).toContainText(/Đỗ Thị Hoà.*Total5\.000\.000/);
  await expect(balance(admin)).toContainText('5.000.000');
  await expect(balance(admin).getByRole('button')).toHaveText(['Close the book']);

  await teller.goto(admin.url());
  await press(teller, 'Top up');
  await field(teller, 'Amount').fill('2000000');
  await submitDialog(teller, 'Take the cash');
  await follow(teller, 'Book 000001');
  await rowAction(teller, 'Top-up +2.000.000 ₫', 'Correct');
  await field(teller, 'The right amount').fill('200000');
  await field(teller, 'Reason').fill('Thừa một số 0');
  await submitDialog(teller, 'Correct');
  await follow(teller, 'Book 000001');
  await expect(row(teller, 'Reversal: Top-up')).toContainText('Thừa một số 0');
  await expect(balance(admin)).toContainText('5.200.000');

  await press(admin, 'Close the book');
  await submitDialog(admin, 'Send to a teller');
  await press(teller, 'Pay out');
  await pay(teller);
  await expect(balance(admin)).toContainText('Closed');
  await admin.goto(`${desk.home}/dashboard`);
  await expect(admin.getByRole('region', { name: 'Reconciliation' })).toContainText(
    'equals the sum of its entries',
  );
  await expect(
    admin.getByRole('region', { name: 'The ten latest movements' }).getByRole('listitem'),
  ).toHaveCount(5);
});

test('the accountant changes a rate and a rule, which the history and the counter show', async ({
  browserOf,
}) => {
  const desk = await newDesk();
  await desk.openBook(3, 1_000_000);
  const page = await browserOf(await newMember(desk, 'savings.accountant'));
  await page.goto(`${desk.home}/types`);
  await rowAction(page, '3 months', 'Change the rate');
  await field(page, 'Yearly rate').fill('4,75');
  await submitDialog(page, 'Save');
  await rowAction(page, '3 months', 'Delete for good');
  await page.getByRole('dialog').getByRole('button', { name: 'Delete for good' }).click();
  await expect(page.getByRole('dialog')).toContainText('It can be retired');

  await page.goto(`${desk.home}/regulations`);
  await field(page, 'Minimum opening deposit').fill('2000000');
  await press(page, 'Save');
  await expect(page.getByRole('table', { name: 'History' })).toContainText(
    /Minimum opening deposit: 2\.000\.000.*4\.75% a year/s,
  );

  const teller = await browserOf(desk.teller);
  await teller.goto(`${desk.home}/books?q=0000001`);
  await expect(row(teller, '000001')).toContainText('3 months5% a year');
  await press(teller, 'Open a book');
  await expect(teller.getByRole('dialog')).toContainText(
    /3 months · 4\.75% a year.*At least 2\.000\.000/,
  );
  await expect(menu(teller).filter({ hasText: /Regulations|reports|Team/ })).toHaveCount(0);
});
