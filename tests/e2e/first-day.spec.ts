// A new owner of each trade reaches the first sale by links alone, typing no address.
import type { Page } from '@playwright/test';
import { newBusiness, newMember } from '../api/fixtures.ts';
import { newUser } from '../support/index.ts';
import { field, follow, heading, menu, pick, press, submitDialog } from './helpers/page.ts';
import { expect, test } from './helpers/test.ts';
import { button, dish, region } from './restaurant/helpers.ts';
import { expectState, fillAddress } from './shop/helpers.ts';

const toOverview = (page: Page) => menu(page).filter({ hasText: 'Overview' }).click();

async function takeStep(page: Page, step: string) {
  await toOverview(page);
  await follow(page, step);
}

async function add(page: Page, what: string, typed: Record<string, string>, submit = what) {
  await press(page, what);
  for (const [label, text] of Object.entries(typed))
    await page.getByRole('dialog').getByLabel(label, { exact: true }).first().fill(text);
  await submitDialog(page, submit);
}

/** The checklist of the last visit shows until the page has asked again. The listing's own stays. */
async function expectFinished(page: Page, checklist: string) {
  await toOverview(page);
  await expect(region(page, 'Finish your public page')).toBeVisible();
  await expect(region(page, checklist)).toHaveCount(0);
}

test('a listing becomes a salon and serves a walk-in', async ({ arrivalOf }) => {
  const page = await arrivalOf((await newBusiness()).owner);
  await follow(page, 'Modules');
  await button(region(page, 'Salon'), 'Switch on').click();
  await follow(page, 'Get started');
  await follow(page, 'Set up your salon');
  await press(page, 'Save and continue');
  await page.getByRole('switch', { name: 'Monday' }).click();
  await button(page, /Copy/).click();
  await press(page, 'Save and continue');
  await add(page, 'Add a service', {
    'Service name': 'Gội đầu',
    Price: '80.000',
    'Duration (minutes)': '30',
  });
  await press(page, 'Continue');
  await add(page, 'Add a person', { Name: 'Chi' });
  await press(page, 'Continue');
  await expect(page.getByRole('main')).toContainText('Step 5 of 6');
  await press(page, 'Save and continue');
  await press(page, 'Save and go live');
  await expect(page.getByRole('main')).toContainText('Your salon takes online bookings');

  await takeStep(page, 'Take the first booking');
  await press(page, 'Walk-in');
  // A named person may take a walk-in outside their hours, so this runs at any time of day.
  await field(page, 'Person').selectOption('Chi');
  await page.getByRole('dialog').locator('[type=submit]').click();
  await expect(heading(page)).toHaveText('Walk-in');
  await expectFinished(page, 'Start taking bookings');
});

test('a restaurant sends its first order to the kitchen', async ({ arrivalOf }) => {
  const page = await arrivalOf((await newBusiness(['restaurant'])).owner);
  await follow(page, 'Add your first branch');
  await add(page, 'Add a branch', {});
  await expect(page.getByRole('main')).toContainText('1 Bạch Đằng');
  await takeStep(page, 'Publish your first dish');
  await add(
    page,
    'Add a dish',
    { Name: 'Phở bò', Category: 'Món nước', Price: '60.000' },
    'Save and publish',
  );
  await takeStep(page, 'Lay out your tables');
  await add(page, 'Add a table', { Name: 'A1' });
  await toOverview(page);
  await expect(region(page, 'Start serving')).toContainText('3 of 4 steps done');

  await follow(page, 'Send the first order');
  await button(page, /^A1/).click();
  await page.getByRole('dialog').locator('[type=submit]').click();
  await dish(page, 'Phở bò').click();
  await button(page, /Send to the kitchen · 60\.000/).click();
  await expect(page.getByRole('main')).toContainText('#001');
  await expectFinished(page, 'Start serving');
});

test('a shop gets its first order, with no way to pay set up', async ({ browserOf, arrivalOf }) => {
  const { owner, slug } = await newBusiness(['shop']);
  const page = await arrivalOf(owner);
  await follow(page, 'Put your first product on sale');
  for (const [label, text] of Object.entries({
    'Product name': 'Bát cơm',
    Price: '45.000',
    Stock: '4',
  }))
    await field(page, label).fill(text);
  await press(page, 'Add a product');
  await expect(heading(page)).toHaveText('Bát cơm');
  await takeStep(page, 'Get the first order');

  const buyer = await browserOf(await newUser({ data: { full_name: 'Gia Hân', locale: 'en' } }));
  await buyer.goto(`/b/${slug}`);
  await expect(buyer.getByRole('link', { name: 'Shop now' })).toBeVisible();
  await expect(buyer.getByRole('main')).not.toContainText(/appointment|price list/);
  await follow(buyer, 'Bát cơm');
  await press(buyer, 'Add to cart');
  await follow(buyer, 'Cart (1)');
  await press(buyer, 'Checkout');
  await fillAddress(buyer);
  await press(buyer, 'Place the order');
  await expectState(buyer, 'Pending', 'Unpaid');

  await expect(page.getByRole('main')).toContainText('1 × Bát cơm');
  await expectFinished(page, 'Start selling');
  await expect(page.getByRole('link', { name: 'Shop orders 1 waiting' })).toBeVisible();
});

test('a savings desk opens its first book, and a teller takes the cash', async ({ arrivalOf }) => {
  const desk = await newBusiness(['savings']);
  const page = await arrivalOf(desk.owner);
  // The owner begins at the end, and is led back to what is missing.
  await follow(page, 'Open the first book');
  await press(page, 'Open a book');
  await page.getByRole('link', { name: 'Go to Branches' }).click();
  await add(page, 'Add a branch', {});
  await takeStep(page, 'Open the first book');
  await press(page, 'Open a book');
  await page.getByRole('link', { name: 'Go to Depositors' }).click();
  await add(page, 'Add a depositor', { Name: 'Lê Văn Ba', 'Citizen ID': '012345678' });
  await takeStep(page, 'Open the first book');
  await press(page, 'Open a book');
  await pick(page, 'Depositor', 'van ba', 'Lê Văn Ba');
  await field(page, 'Opening deposit').fill('2.000.000');
  await submitDialog(page, 'Send to a teller');
  await takeStep(page, 'Invite a teller');
  await expect(button(page, /Invite/)).toBeVisible();

  const teller = await arrivalOf(await newMember(desk, 'savings.teller'));
  await follow(teller, 'Queue 1 waiting');
  await button(teller, /Take/).click();
  await button(teller.getByRole('dialog'), /Take/).click();
  await teller.getByRole('dialog').waitFor({ state: 'hidden' });
  await expectFinished(page, 'Start taking deposits');
});
