// A new context fetches and compiles the app afresh, which doubles the cost of a page. So each
// context's page is wiped after a test and lent again, with nothing left but its caches of code.
import type { Browser, BrowserContextOptions, Page } from '@playwright/test';

interface Kept {
  page: Page;
  /** The options of its context, which cannot be changed. */
  settings: string;
}

const desktop = { width: 1280, height: 720 };

/** Enough for the people of a journey. Each holds a renderer's memory. */
const mostIdle = 6;

/** Those of Playwright's own listeners, `close` and `crash`, must stay. */
const events = [
  'console',
  'dialog',
  'download',
  'filechooser',
  'load',
  'pageerror',
  'popup',
  'request',
  'requestfailed',
  'requestfinished',
  'response',
];

export function pagePool(browser: Browser, origin: string) {
  /** Has the app's storage, and runs none of its code. */
  const restingPlace = `${origin}/logo.svg`;
  const idle: Kept[] = [];
  const lent: Kept[] = [];

  async function pageWith(options: BrowserContextOptions): Promise<Kept> {
    const settings = JSON.stringify(options);
    const index = idle.findLastIndex((kept) => kept.settings === settings);
    if (index >= 0) return idle.splice(index, 1)[0];
    const page = await (await browser.newContext(options)).newPage();
    await page.goto(restingPlace);
    return { page, settings };
  }

  /** False where the page cannot be made as new. */
  async function wipe(page: Page): Promise<boolean> {
    const context = page.context();
    if (page.isClosed() || context.pages().length > 1) return false;
    for (const event of events) page.removeAllListeners(event);
    await page.unrouteAll({ behavior: 'ignoreErrors' });
    await context.setOffline(false);
    await page.goto(restingPlace);

    const session = await context.newCDPSession(page);
    await Promise.all([
      session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' }),
      session.send('Page.resetNavigationHistory'),
      page.emulateMedia({ media: null }),
      page.mouse.move(0, 0),
    ]);
    await session.detach();
    // Playwright cannot take back a clock that a test has set.
    return page.evaluate(() => !('__pwClock' in window));
  }

  async function takeBack(page: Page) {
    const [kept] = lent.splice(
      lent.findIndex((kept) => kept.page === page),
      1,
    );
    if (await wipe(page)) idle.push(kept);
    else await page.context().close();
    if (idle.length > mostIdle) await idle.shift().page.context().close();
  }

  return {
    takeBack,

    /** A page in a context that nobody else has, with only `stored` in its storage. */
    async lend({ viewport, ...options }: BrowserContextOptions, stored: Record<string, string>) {
      const kept = await pageWith(options);
      lent.push(kept);
      await kept.page.setViewportSize(viewport ?? desktop);
      await kept.page.evaluate((stored) => {
        sessionStorage.clear();
        localStorage.clear();
        Object.assign(localStorage, stored);
      }, stored);
      return kept.page;
    },

    /** What a failed test has used may be in any state, and is thrown away. */
    async takeAllBack({ hasPassed }: { hasPassed: boolean }) {
      // Last first, so that the next test's first person gets the page that has seen the most.
      if (hasPassed) for (const { page } of lent.toReversed()) await takeBack(page);
      for (const { page } of lent.splice(0)) await page.context().close();
    },
  };
}
