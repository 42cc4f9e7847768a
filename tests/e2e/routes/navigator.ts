import { expect, type Page, type Request } from '@playwright/test';
import { stack } from '../../support/index.ts';
import { installWalker } from './walker.ts';

const patienceMs = 30_000;

/** Moves through the app without reloading it, and reports what each page asked and complained of. */
export function navigator(page: Page) {
  const pending = new Set<Request>();
  let sent = 0;
  let onAllAnswered = () => {};
  let seen = { faults: [] as string[], requests: [] as string[] };
  const describe = (request: Request) => `${request.method()} ${new URL(request.url()).pathname}`;

  function answered(request: Request) {
    pending.delete(request);
    if (pending.size === 0) onAllAnswered();
  }

  page.on('request', (request) => {
    pending.add(request);
    sent += 1;
    if (request.url().startsWith(`${stack().apiUrl}/rest/`)) seen.requests.push(describe(request));
  });
  page.on('requestfinished', answered);
  page.on('requestfailed', (request) => {
    answered(request);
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

  const allAnswered = (deadline: number) =>
    new Promise<void>((done) => {
      if (pending.size === 0) return done();
      const timer = setTimeout(done, deadline - Date.now());
      onAllAnswered = () => {
        clearTimeout(timer);
        done();
      };
    });

  /** Until the page rests with no request under way or begun, since one answer may set off the next. */
  async function settle() {
    const deadline = Date.now() + patienceMs;
    while (Date.now() < deadline) {
      await allAnswered(deadline);
      const sentBefore = pending.size === 0 ? sent : undefined;
      const rests = await page.evaluate((ms) => window.walker.rest(ms), deadline - Date.now());
      if (rests && sent === sentBefore) return;
    }
    seen.faults.push('has no heading, or never finished loading');
  }

  /** What happened from the start of the action until the page was quiet. */
  async function during(action: () => Promise<unknown>) {
    seen = { faults: [], requests: [] };
    await action();
    await settle();
    return seen;
  }

  const go = (url: string) =>
    page.evaluate(([url, ms]) => window.walker.go(url, ms), [url, patienceMs] as const);

  /** What each address shows as soon as it is drawn, in one call: for pages that load no data. */
  async function glanceAt(urls: string[]) {
    const sights = await page.evaluate(([urls, ms]) => window.walker.glanceAt(urls, ms), [
      urls,
      patienceMs,
    ] as const);
    await settle();
    return sights;
  }

  async function start() {
    await page.goto('/');
    // tsx, which runs the screenshots' script, wraps each inner function in a call to __name.
    await page.evaluate(`(__name => (${installWalker})())(inner => inner)`);
  }

  /** The path stays the same, so only the search field tells that React has taken up the query. */
  const search = (url: string, query: string) =>
    during(async () => {
      await go(`${url}?q=${encodeURIComponent(query)}`);
      await expect(page.locator('main input[type=search]').first()).toHaveValue(query);
    });

  return {
    start: () => during(start),
    open: (url: string) => during(() => go(url)),
    look: () => page.evaluate(() => window.walker.look()),
    glanceAt,
    search,
    during,
  };
}
