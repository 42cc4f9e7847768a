import { rpc } from '../../api/fixtures.ts';
import { newDesk } from '../../api/savings/fixtures.ts';
import { dayIn, ownerSql } from '../../support/index.ts';
import { clash, loseNextAnswer, lostConnection, whenAsked } from '../helpers/forms.ts';
import { field, press, rowAction, submitDialog } from '../helpers/page.ts';
import { expect, test } from '../helpers/test.ts';

const typed = (day: string) => day.split('-').reverse().join('/');

test('saving one regulation keeps two that a colleague changed', async ({ browserOf }) => {
  const { owner, business_id, home } = await newDesk();
  const change = (rules: object) =>
    rpc(owner, 'set_savings_regulations', { business_id, ...rules });
  const page = await browserOf(owner);
  await page.goto(`${home}/regulations`);
  await field(page, 'Minimum top-up').fill('200k');
  await change({ min_opening: 3_000_000, days_before_withdrawal: 7 });
  await press(page, 'Save');
  await expect(page.getByText('Changes saved')).toBeVisible();
  const [rules] = await ownerSql()`
    select min_opening::int, min_top_up::int, days_before_withdrawal from savings_regulations
    where business_id = ${business_id} order by position desc`;
  expect(rules).toEqual({ min_opening: 3_000_000, min_top_up: 200_000, days_before_withdrawal: 7 });

  await field(page, 'Days before a first withdrawal').fill('10');
  await change({ days_before_withdrawal: 20 });
  await press(page, 'Save');
  await expect(clash(page, 'Days before a first withdrawal')).toContainText(/20.*10/);
});

test('a rate starts on the day that was typed, or not at all', async ({ browserOf }) => {
  const desk = await newDesk();
  const page = await browserOf(desk.owner);
  await page.goto(`${desk.home}/types`);
  await rowAction(page, '3 months', 'Change the rate');
  await field(page, 'Yearly rate').fill('6%');
  const start = field(page, 'Takes effect on');
  for (const [text, complaint] of [
    ['31/02/2027', 'There is no such day'],
    [typed(dayIn(-1)), 'or a later day'],
  ]) {
    await start.fill(text);
    await start.press('Enter');
    await expect(page.getByRole('dialog')).toContainText(complaint);
    await expect(start).toHaveValue(text);
  }

  const [year, month] = dayIn(62).split('-');
  await start.fill(`1/${Number(month)}/${year.slice(2)}`);
  await field(page, 'Yearly rate').focus();
  await submitDialog(page, 'Save');
  expect(
    await ownerSql()`
    select effective_on::text from savings_rates where type_id = ${desk.typeOf(3)} and percent = 6`,
  ).toEqual([{ effective_on: `${year}-${month}-01` }]);
});

test('a withdrawal is paid once, after a lost answer and a reload', async ({ browserOf }) => {
  const desk = await newDesk();
  await desk.allowWithdrawals();
  const book_id = await desk.openBook(0, 5_000_000);
  const page = await browserOf(desk.teller);
  await page.goto(`${desk.home}/books/${book_id}`);
  await loseNextAnswer(page, 'rpc/withdraw_savings');
  async function withdraw() {
    await press(page, 'Withdraw');
    await page.getByRole('dialog').getByRole('textbox').fill('1tr');
    await page.getByRole('button', { name: /^Pay.*1\.000\.000/ }).click();
  }
  await withdraw();
  await expect(lostConnection(page)).toBeVisible();
  await whenAsked(page, 'leave', () => page.reload());
  await withdraw();
  await page.waitForURL(/\/ledger\//);
  expect(await ownerSql()`select balance::int from savings_books where id = ${book_id}`).toEqual([
    { balance: 4_000_000 },
  ]);
});
