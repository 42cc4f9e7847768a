import type { Locator, Page } from '@playwright/test';
import { codeIn, uniqueEmail, waitForMail } from '../../support/index.ts';
import { field, press } from '../helpers/page.ts';

export const phone = { viewport: { width: 375, height: 740 } };

/** A new guest signs in with the code that they are mailed. */
export async function signInByCode(page: Page) {
  const email = uniqueEmail('guest');
  await field(page, 'E-mail').fill(email);
  await press(page, 'Send the code');
  await field(page, 'Code').fill(codeIn(await waitForMail(email)));
  await press(page, 'Confirm');
  return email;
}

export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name });

export const dish = (page: Page, name: string) => button(page, new RegExp(`^${name}`));

export const order = (within: Page | Locator, code: string) =>
  within.getByRole('article', { name: `Order ${code}` });

export const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });

export async function addToCart(
  page: Page,
  name: string,
  choose?: (dialog: Locator) => Promise<void>,
) {
  await dish(page, name).click();
  const dialog = page.getByRole('dialog');
  await choose?.(dialog);
  await button(dialog, 'Add to the cart').click();
  await dialog.waitFor({ state: 'hidden' });
}
