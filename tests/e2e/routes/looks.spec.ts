// Every route and its main dialogs can be read on a phone, in the dark and in Vietnamese.
// personas.spec.ts checks the same on a desktop, in the light and in English.
import { expect, test } from '../helpers/test.ts';
import { installAxe } from './axe.ts';
import { dialog, dialogOpeners } from './dialogs.ts';
import { faultsInLooks } from './looks.ts';
import { navigator } from './navigator.ts';
import { planTour } from './tour.ts';

const phone = {
  viewport: { width: 375, height: 740 },
  colorScheme: 'dark',
  locale: 'vi-VN',
} as const;

test('every page and dialog passes axe, fits and shows no raw key on a phone, dark, in Vietnamese', async ({
  browserOf,
}) => {
  test.setTimeout(1_200_000);
  const faults = [];
  let dialogs = 0;
  for (const [name, stops] of await planTour()) {
    const page = await browserOf(name, phone);
    const { start, open, during } = navigator(page);
    await start();
    await installAxe(page);
    for (const { url, pattern } of stops) {
      await open(url);
      faults.push(...(await faultsInLooks(page)).map((fault) => `${pattern} ${fault}`));

      for (const { label, button } of await dialogOpeners(page)) {
        await during(async () => {
          await button.click();
          await expect(page.locator(dialog)).toHaveCSS('opacity', '1');
        });
        const found = await faultsInLooks(page, dialog);
        faults.push(...found.map((fault) => `${pattern} "${label}" ${fault}`));
        dialogs += 1;
        await page.locator(`${dialog} .mantine-Modal-close`).click();
        await page.locator(dialog).waitFor({ state: 'detached' });
      }
    }
    await page.close();
  }
  expect(faults).toEqual([]);
  expect(dialogs, 'dialogs opened').toBeGreaterThanOrEqual(55);
});
