// What a public page leaves out of its first load, it can do without.
import type { Page } from '@playwright/test';
import { newUser, typedDayIn } from '../support/index.ts';
import { field, follow, heading, press } from './helpers/page.ts';
import { newShowcase } from './helpers/showcase.ts';
import { expect, test } from './helpers/test.ts';
import { cards, expectState, openShop } from './shop/helpers.ts';

/** Keeps a chunk from arriving, until the function that this gives is called. */
async function holdBack(page: Page, chunk: string) {
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route(`**/assets/${chunk}-*.js`, (route) => released.then(() => route.continue()));
  return release;
}

test('an order is placed although the picker of provinces never comes', async ({ browserOf }) => {
  const shop = await openShop();
  const page = await browserOf(shop.buyer);
  await page.route('**/assets/ChoiceInput-*.js', (route) => route.abort());
  await page.goto(shop.front);
  await cards(page).click();
  await press(page, 'Add to cart');
  await follow(page, 'Cart (1)');
  await press(page, 'Checkout');

  await field(page, 'Phone').fill('0912 345 678');
  await field(page, 'Ward or commune').fill('Ba Đình');
  await field(page, 'Number and street').fill('1 Đội Cấn');
  await press(page, 'Place the order');
  await expect(field(page, 'Province or city')).toBeFocused();
  await field(page, 'Province or city').selectOption('Hà Nội');
  await press(page, 'Place the order');
  await expectState(page, 'Pending', 'Unpaid');
  await expect(page.getByRole('main')).toContainText('Ba Đình, Hà Nội');
});

test('a visitor keeps the page although the toasts never come', async ({ browserOf }) => {
  const page = await browserOf('visitor');
  await page.route('**/assets/Toasts-*.js', (route) => route.abort());
  const failed = page.waitForEvent('requestfailed');
  await page.goto('/');
  await failed;
  await page.waitForLoadState('networkidle');
  await expect(heading(page)).toContainText('Find a place');
});

test('a day that is being typed is not disturbed when the calendar comes', async ({
  browserOf,
}) => {
  const { slug } = await newShowcase();
  const page = await browserOf(await newUser());
  const release = await holdBack(page, 'DayInput');
  await page.goto(`/b/${slug}/book`);

  const day = typedDayIn(5);
  await field(page, 'Day').fill(day.slice(0, 4));
  release();
  await page.waitForLoadState('networkidle');
  await page.keyboard.type(day.slice(4));
  await expect(field(page, 'Day')).toHaveValue(day);

  await page.keyboard.press('Tab');
  await field(page, 'Day').click();
  await expect(page.locator('[data-dates-dropdown] [data-selected]')).toHaveText(
    String(Number(day.slice(0, 2))),
  );
});
