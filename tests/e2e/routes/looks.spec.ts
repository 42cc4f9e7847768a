// Every route and its main dialogs can be read: by assistive technology, in light and in dark, and on a phone.

import type { Page } from '@playwright/test';
import { expect, test } from '../helpers/test.ts';
import { axeFaults, installAxe } from './axe.ts';
import { dialogOpeners } from './dialogs.ts';
import { navigator } from './navigator.ts';
import { planTour } from './tour.ts';

/** Runs in the page. Fields and code may hold an id or a key on purpose. */
function visibleFaults(root: HTMLElement) {
  const { scrollWidth, clientWidth } = root;
  const { left, right } = root.getBoundingClientRect();
  const onPurpose = [...root.querySelectorAll('code')].map((code) => code.textContent);
  // biome-ignore lint/performance/useDomNodeTextContent: only what is drawn counts
  const drawn = root.innerText;
  const raw =
    /\b[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f-]{22}\b|\b[a-z]+(_[a-z]+)+\b|\{\{\w+|\b(undefined|NaN|null|Invalid Date)\b|\[object/g;
  return [
    ...(scrollWidth > clientWidth ? [`is ${scrollWidth} px wide`] : []),
    ...(left < 0 || right > innerWidth ? ['is partly off the screen'] : []),
    ...[...new Set(drawn.match(raw))]
      .filter((text) => !onPurpose.some((code) => code.includes(text)))
      .map((text) => `shows "${text}"`),
  ];
}

const faultsOf = async (page: Page, within?: string) => [
  ...(await page.locator(within ?? 'html').evaluate(visibleFaults)),
  ...(await axeFaults(page, within)),
];

const dialog = '[role=dialog][aria-modal=true]';

const settings = {
  'a desktop, light, in English': { viewport: { width: 1280, height: 800 } },
  'a phone, dark, in Vietnamese': {
    viewport: { width: 375, height: 740 },
    colorScheme: 'dark',
    locale: 'vi-VN',
  },
} as const;

for (const [setting, options] of Object.entries(settings)) {
  // Dialogs take 40 seconds, so they are opened only where they have the least room.
  const withDialogs = options.viewport.width === 375;
  const what = withDialogs ? 'page and dialog' : 'page';

  test(`every ${what} passes axe, fits and shows no raw key on ${setting}`, async ({
    browserOf,
    handBack,
  }) => {
    test.setTimeout(1_200_000);
    const faults = [];
    let dialogs = 0;
    for (const [name, stops] of await planTour()) {
      const page = await browserOf(name, options);
      const { start, open, during } = navigator(page);
      await start();
      await installAxe(page);
      for (const { url, pattern } of stops) {
        await open(url);
        faults.push(...(await faultsOf(page)).map((fault) => `${pattern} ${fault}`));

        for (const { label, button } of withDialogs ? await dialogOpeners(page) : []) {
          await during(async () => {
            await button.click();
            await expect(page.locator(dialog)).toHaveCSS('opacity', '1');
          });
          const found = await faultsOf(page, dialog);
          faults.push(...found.map((fault) => `${pattern} "${label}" ${fault}`));
          dialogs += 1;
          await page.locator(`${dialog} .mantine-Modal-close`).click();
          await page.locator(dialog).waitFor({ state: 'detached' });
        }
      }
      await handBack(page);
    }
    expect(faults).toEqual([]);
    if (withDialogs) expect(dialogs, 'dialogs opened').toBeGreaterThanOrEqual(55);
  });
}
