import { expect, type Page, type Request } from '@playwright/test';
import { stack, waitFor } from '../../support/index.ts';

/** Runs in the page. The canonical link tells which address React has drawn, which may lag behind. */
async function isDrawnAfterFrame() {
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return Boolean(
    document.querySelector(`link[rel=canonical][href="${location.origin}${location.pathname}"]`) &&
      document.querySelector('h1, main [role=alert]') &&
      !document.querySelector(
        '[class*=_progress_], main :is(.mantine-Loader-root, [aria-busy=true])',
      ),
  );
}

/** Moves through the app without reloading it, and reports what each page asked and complained of. */
export function navigator(page: Page) {
  const pending = new Set<Request>();
  let seen = { faults: [] as string[], requests: [] as string[] };
  const describe = (request: Request) => `${request.method()} ${new URL(request.url()).pathname}`;

  page.on('request', (request) => {
    pending.add(request);
    if (request.url().startsWith(`${stack().apiUrl}/rest/`)) seen.requests.push(describe(request));
  });
  page.on('requestfinished', (request) => pending.delete(request));
  page.on('requestfailed', (request) => {
    pending.delete(request);
    const why = request.failure()?.errorText;
    if (why !== 'net::ERR_ABORTED') seen.faults.push(`${why} ${describe(request)}`);
  });
  page.on('response', (response) => {
    if (response.status() >= 400)
      seen.faults.push(`${response.status()} ${describe(response.request())}`);
  });
  page.on('console', (message) => {
    const isRepeat = message.text().startsWith('Failed to load resource');
    if (message.type() === 'error' && !isRepeat) seen.faults.push(message.text());
  });

  /** Quiet twice in a row, because one answer may set off the next request. */
  async function settle() {
    const isQuiet = async () =>
      pending.size === 0 && (await page.evaluate(isDrawnAfterFrame)) && pending.size === 0;
    await waitFor(`${page.url()} to load`, async () => (await isQuiet()) && isQuiet(), 30).catch(
      () => seen.faults.push('has no heading, or never finished loading'),
    );
  }

  /** What happened from the start of the action until the page was quiet. */
  async function during(action: () => Promise<unknown>) {
    seen = { faults: [], requests: [] };
    await action();
    await settle();
    return seen;
  }

  const go = (url: string) =>
    page.evaluate((url) => {
      history.pushState({ key: crypto.randomUUID() }, '', url);
      dispatchEvent(new PopStateEvent('popstate'));
    }, url);

  /** The path stays the same, so only the search field tells that React has taken up the query. */
  const search = (url: string, query: string) =>
    during(async () => {
      await go(`${url}?q=${encodeURIComponent(query)}`);
      await expect(page.locator('main input[type=search]').first()).toHaveValue(query);
    });

  return {
    start: () => during(() => page.goto('/')),
    open: (url: string) => during(() => go(url)),
    search,
    during,
  };
}
