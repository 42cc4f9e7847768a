// What opens over a page is shared by all pages, so one of each kind is checked, in both schemes.
import { field, press } from '../helpers/page.ts';
import { expect, test } from '../helpers/test.ts';
import { installAxe } from './axe.ts';
import { dialog } from './dialogs.ts';
import { faultsInLooks } from './looks.ts';
import { demoBusinesses } from './samples.ts';

for (const colorScheme of ['light', 'dark'] as const) {
  test(`menus, pickers, a failed form, a confirmation and a toast can be read in the ${colorScheme}`, async ({
    browserOf,
  }) => {
    const page = await browserOf('owner', { viewport: { width: 375, height: 740 } });
    await page.emulateMedia({ colorScheme });
    await page.goto(`/w/${demoBusinesses.marketplace}/deals`);
    await installAxe(page);

    async function check(selector: string) {
      await expect(page.locator(selector)).toHaveCSS('opacity', '1');
      expect.soft(await faultsInLooks(page, selector), selector).toEqual([]);
    }
    const rowMenu = page.getByRole('button', { name: 'Actions for' }).first();

    for (const name of ['Your account', 'Switch business']) {
      await page.getByRole('button', { name }).click();
      await check('[role=menu]');
      await page.keyboard.press('Escape');
      await page.getByRole('menu').waitFor({ state: 'detached' });
    }

    await rowMenu.click();
    await check('[role=menu]');
    await page.getByRole('menuitem', { name: 'Delete for good' }).click();
    await check(dialog);
    await press(page, 'Go back');
    await page.locator(dialog).waitFor({ state: 'detached' });

    await rowMenu.click();
    await page.getByRole('menuitem', { name: 'Edit the deal' }).click();
    await field(page, 'Last day').click();
    await check('[data-dates-dropdown]');

    const title = await field(page, 'Title').inputValue();
    await field(page, 'Title').fill('');
    await field(page, 'Title').press('Enter');
    await expect(field(page, 'Title')).toHaveAttribute('aria-invalid', 'true');
    await check(dialog);

    await field(page, 'Title').fill(title);
    await field(page, 'Title').press('Enter');
    // A toast stays while the pointer is on it.
    await page.getByText('Changes saved').hover();
    await check('.mantine-Notification-root');

    await page.goto(`/w/${demoBusinesses.marketplace}/profile`);
    await installAxe(page);
    const picker = page
      .getByRole('combobox', { name: 'Province or city' })
      .and(page.locator('input'));
    await picker.click();
    await expect(page.getByRole('option', { name: 'An Giang' })).toBeVisible();
    await check(`[role=presentation]:has(> #${await picker.getAttribute('aria-controls')})`);
  });
}
