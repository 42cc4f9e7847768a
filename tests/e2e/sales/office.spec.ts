import type { Page } from '@playwright/test';
import { newMember, rpc } from '../../api/fixtures.ts';
import { key } from '../../api/payments/fixtures.ts';
import { newShop } from '../../api/shop/fixtures.ts';
import { field, follow, heading, press, row, rowAction, submitDialog } from '../helpers/page.ts';
import { total } from '../helpers/payments.ts';
import { expect, test } from '../helpers/test.ts';
import { exported } from '../shop/helpers.ts';

const phone = { viewport: { width: 375, height: 700 } };

const groupings = (page: Page) => page.getByRole('group', { name: 'Group by' }).getByRole('button');

/** A shop whose teapots sell for 200.000 ₫ and cost 120.000 ₫, with the customer Cô Hạnh. */
async function openCounter() {
  const shop = await newShop();
  const { owner, business_id, module } = shop;
  const variant = { price: 200_000, cost: 120_000, stock: 20 };
  const product_id = await rpc(owner, 'create_shop_product', { business_id, name: 'Ấm', variant });
  const { data } = await owner.client.from('shop_variants').select('id').match({ product_id });
  const card = { business_id, module, name: 'Cô Hạnh', phone: '0912345678' };
  const customer_id = await rpc(owner, 'save_customer', card);
  const sell = (quantity: number, more = {}): Promise<string> =>
    rpc(owner, 'create_sale', {
      business_id,
      module,
      lines: [{ item_kind: 'product', item_id: data[0].id, quantity }],
      ...key(),
      ...more,
    });
  return { ...shop, product_id, customer_id, sell, home: `/w/${shop.slug}` };
}

test('the report has one total, leads from it to the money, and exports each line', async ({
  browserOf,
}) => {
  const shop = await openCounter();
  const { owner, customer_id } = shop;
  const sale_id = await shop.sell(3, { discount: { percent: 10, reason: 'Khách quen' } });
  await rpc(owner, 'collect_cash', { bill_id: sale_id, ...key() });
  const [{ id }] = (await rpc(owner, 'read_sale', { sale_id })).lines;
  const lines = [{ id, quantity: 1 }];
  await rpc(owner, 'return_sale_lines', { sale_id, lines, reason: 'Nứt', ...key() });
  await rpc(owner, 'return_sale_lines', { sale_id, lines, reason: 'Mẻ', ...key() });
  await shop.sell(1, { customer_id });

  const page = await browserOf(owner);
  await page.goto(shop.home);
  await page.getByRole('link', { name: /^Sales report 380\.000\s₫ today/ }).click();
  await expect(total(page, 'Net sales')).toContainText(/380\.000\s₫2 sales/);
  await expect(total(page, 'Returns')).toContainText('-360.000');
  await expect(total(page, 'Margin')).toContainText('140.000');
  await expect(page.getByRole('region', { name: 'Net sales' })).toContainText('380.000');

  await press(page, 'Channel');
  await page.reload();
  await expect(row(page, 'Counter')).toContainText('380.000');
  const file = await exported(page, 1);
  expect(file.map((line) => [line[1], line[2], line[9], line[12], line[14]])).toEqual([
    ['HD0001', 'Sold', 3, 540_000, 360_000],
    ['HD0001', 'Returned', -2, -360_000, -240_000],
    ['HD0002', 'Sold', 1, 200_000, 120_000],
  ]);

  await press(page, 'Money');
  await expect(total(page, 'Left unpaid')).toContainText('−200.000');
  await expect(total(page, 'Held, and owed back')).toContainText('+360.000');
  await expect(total(page, 'Money in the period')).toContainText('540.000');
  await expect(page.getByRole('region', { name: 'By way of paying' })).toContainText(
    /Cash 1 payment540\.000/,
  );

  await page.goto(`${shop.home}/sales-report?from=2020-01-01&to=2020-01-31`);
  await expect(page.getByText('Nothing was sold in this period')).toBeVisible();

  const staff = await browserOf(await newMember(shop, 'shop.staff'), phone);
  await staff.goto(`${shop.home}/sales-report?by=item`);
  await expect(staff.getByRole('list', { name: 'Day' })).toContainText('380.000');
  await expect(groupings(staff).filter({ hasText: /Item|Account/ })).toHaveCount(0);
  await expect(staff.getByRole('main')).not.toContainText(/margin|Cost|Export/i);
});

test('somebody whose report is their own is not offered the money', async ({ browserOf }) => {
  const { owner, business_id, slug } = await newShop();
  await rpc(owner, 'set_module', { business_id, module: 'salon', is_enabled: true });
  const stylist = await newMember({ owner, business_id }, 'salon.staff');
  const grant = (permission: string) =>
    rpc(owner, 'set_member_permission', {
      member_id: stylist.member_id,
      permission,
      setting: 'all',
    });
  await grant('salon.payments.list');
  const page = await browserOf(stylist);
  await page.goto(`/w/${slug}/sales-report`);
  await expect(page.getByText('Nothing was sold in this period')).toBeVisible();
  await expect(groupings(page)).toHaveText([
    'Day',
    'Item',
    'Category',
    'Person',
    'Channel',
    'Tax rate',
  ]);
  await grant('salon.reports.read');
  await expect(groupings(page).nth(1)).toHaveText('Money');
});

test('a debt is collected by a named tender, and not twice from an old dialog', async ({
  browserOf,
}) => {
  const shop = await openCounter();
  const { owner, customer_id } = shop;
  await shop.sell(1, { customer_id });
  await shop.sell(2, { customer_id });
  const page = await browserOf(owner);
  await page.goto(`${shop.home}/payment-settings`);
  await press(page, 'Add a way to pay');
  await field(page, 'Name').fill('MoMo');
  await submitDialog(page, 'Save');

  await page.goto(`${shop.home}/debts?q=co+hanh`);
  await expect(row(page, 'Cô Hạnh')).toContainText(/2600\.000/);
  await expect(page.getByRole('link', { name: 'Cô Hạnh' })).toHaveAttribute(
    'href',
    new RegExp(`/sales\\?.*customer=${customer_id}`),
  );
  await press(page, 'Collect from Cô Hạnh');
  await field(page, 'Amount received').fill('250k');
  await field(page, 'MoMo').check();
  await submitDialog(page, 'Collect');
  await expect(row(page, 'Cô Hạnh')).toContainText(/1350\.000/);
  await expect(page.getByText(/Owed in all: 350\.000/)).toBeVisible();

  await press(page, 'Collect from Cô Hạnh');
  await field(page, 'Amount received').fill('100k');
  await rpc(owner, 'collect_debt', { customer_id, method: 'cash', amount: 100_000, ...key() });
  await press(page, 'Collect');
  await expect(page.getByRole('dialog')).toContainText(/is now 250\.000/);
  await press(page, 'Cancel');
  await expect(row(page, 'Cô Hạnh')).toContainText('250.000');
  await press(page, 'Collect from Cô Hạnh');
  await field(page, 'Bank transfer').check();
  await submitDialog(page, 'Collect');
  await expect(row(page, 'Cô Hạnh')).toHaveCount(0);

  await page.goto(`${shop.home}/payments`);
  await expect(total(page, 'Money kept')).toContainText('600.000');
  await expect(row(page, 'MoMo')).toHaveCount(2);
});

test('the owner says who pays tax, dates a rate, gives it to a product and sets the limit', async ({
  browserOf,
}) => {
  const shop = await openCounter();
  const { owner, business_id, module } = shop;
  const page = await browserOf(owner);
  await page.goto(`${shop.home}/sales-settings`);
  const taxpayer = page.getByRole('region', { name: 'Taxpayer' });
  await field(page, 'Company').check();
  await field(page, 'Registered name').fill('Công ty Gốm');
  await field(page, 'Tax code').fill('0101 2345');
  await taxpayer.getByRole('button', { name: 'Save' }).click();
  await expect(taxpayer).toContainText('It has 10 digits');
  await field(page, 'Tax code').fill('0101234567 001');
  await taxpayer.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('Changes saved')).toBeVisible();

  await field(page, 'The most off any line').fill('25%');
  await field(page, 'The most off any line').press('Enter');
  const staff = await newMember(shop, 'shop.staff');
  const limit = async () =>
    (await rpc(staff, 'till_setup', { business_id, module })).discount_limit;
  await expect.poll(limit).toBe(25);

  await press(page, 'Add a tax rate');
  await field(page, 'Name').fill('GTGT');
  await field(page, 'Percent').fill('8');
  await submitDialog(page, 'Save');
  await rowAction(page, 'GTGT (8%)', 'Change from a day');
  await field(page, 'New percent').fill('10');
  await field(page, 'From the day').fill('1/1/2099');
  await field(page, 'From the day').blur();
  await submitDialog(page, 'Save');
  await page.reload();
  await expect(row(page, 'GTGT')).toHaveText([
    /Until 31\/12\/20988%/,
    /ComingFrom 01\/01\/209910%/,
  ]);
  await expect(field(page, 'Tax code')).toHaveValue('0101234567-001');

  await page.goto(`${shop.home}/shop/products/${shop.product_id}`);
  const picker = field(page, 'Tax rate (included in the price)');
  await expect(picker.getByRole('option')).toHaveText(['None', 'GTGT (8%)']);
  await picker.selectOption('GTGT (8%)');
  await press(page, 'Save');
  await expect(page.getByText('Changes saved')).toBeVisible();
  await shop.sell(1);
  await page.reload();
  await expect(row(page, 'Sold at the till')).toContainText('HD0001');
  await page.goto(`${shop.home}/shop/reports`);
  await follow(page, 'Sales report');
  await press(page, 'Tax rate');
  await expect(row(page, '8%')).toContainText(/200\.000\s₫14\.815/);

  await page.goto(`${shop.home}/audit`);
  await expect(page.getByRole('main')).toContainText('Kind of business: Company');
  await expect(page.getByRole('main')).not.toContainText('a record');

  const outsider = await browserOf(staff);
  await outsider.goto(`${shop.home}/sales-settings`);
  await expect(heading(outsider)).toHaveText('You may not open this page');
});
