// The other tests rely on this to stay apart.
import { expect, test } from './helpers/test.ts';

test('a page that is lent again has nothing of its last person', async ({
  browserOf,
  handBack,
}) => {
  const first = await browserOf('user', { viewport: { width: 375, height: 700 } });
  await first.goto('/');
  await first.getByRole('button', { name: 'Your account' }).waitFor();
  await first.evaluate(async () => {
    sessionStorage.setItem('left', 'behind');
    await cookieStore.set('left', 'behind');
  });
  let heard = 0;
  first.on('request', () => {
    heard += 1;
  });
  await first.route('**/rest/**', (route) => route.abort());
  await first.emulateMedia({ media: 'print' });
  await first.context().setOffline(true);
  await handBack(first);
  heard = 0;

  const second = await browserOf('visitor');
  expect(second === first, 'is the same page').toBe(true);
  const state = await second.evaluate(() => ({
    stored: localStorage.length + sessionStorage.length + document.cookie.length,
    history: history.length,
    width: innerWidth,
    isPrint: matchMedia('print').matches,
    isStill: matchMedia('(prefers-reduced-motion)').matches,
  }));
  expect(state).toEqual({ stored: 0, history: 1, width: 1280, isPrint: false, isStill: true });
  const answered = second.waitForResponse('**/rest/**');
  await second.goto('/');
  await answered;
  await expect(second.getByRole('link', { name: 'Sign in' })).toBeVisible();
  expect(heard).toBe(0);

  // A test that holds code back must get to, although the page has it cached.
  await second.route('**/assets/*.js', (route) => route.abort());
  await Promise.all([
    second.waitForEvent('requestfailed', (request) => request.url().endsWith('.js')),
    second.reload(),
  ]);
});

test('a page whose clock was set is not lent again', async ({ browserOf, handBack }) => {
  const page = await browserOf('visitor');
  await page.clock.setFixedTime('2020-01-01');
  await handBack(page);
  expect(page.isClosed()).toBe(true);
});
