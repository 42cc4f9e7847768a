import type { Page } from '@playwright/test';

export const heading = (page: Page) => page.getByRole('heading', { level: 1 });

export const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });

export const row = (page: Page, text: string) => page.getByRole('row').filter({ hasText: text });

export const menu = (page: Page) =>
  page.getByRole('navigation', { name: 'Menu' }).getByRole('link');

export const press = (page: Page, name: string) =>
  page.getByRole('button', { name, exact: true }).click();

export const follow = (page: Page, name: string) =>
  page.getByRole('main').getByRole('link', { name }).click();

/** Presses a button of the open dialog, and waits until it has done its work and closed. */
export async function submitDialog(page: Page, name: string) {
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('button', { name, exact: true }).click();
  await dialog.waitFor({ state: 'hidden' });
}

export async function rowAction(page: Page, rowName: string, action: string) {
  await press(page, `Actions for ${rowName}`);
  await page.getByRole('menuitem', { name: action }).click();
}

export async function pick(page: Page, label: string, typed: string, option: string) {
  // An `input`, because a native list may stand in for the picker until its code is there.
  await page.getByRole('combobox', { name: label }).and(page.locator('input')).fill(typed);
  await page.getByRole('option', { name: option }).click();
}

/** Tabs fire this when a person comes back to them. */
export const refocus = (page: Page) =>
  page.evaluate(() => document.dispatchEvent(new Event('visibilitychange', { bubbles: true })));
