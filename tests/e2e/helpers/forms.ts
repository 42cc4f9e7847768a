import type { Page } from '@playwright/test';

/** The next write to this table or `rpc/<name>` reaches the database, and its answer is lost. */
export async function loseNextAnswer(page: Page, resource: string) {
  let isLost = false;
  await page.route(
    (url) => url.pathname.endsWith(`/${resource}`),
    async (route) => {
      if (isLost || ['GET', 'HEAD', 'OPTIONS'].includes(route.request().method())) {
        return route.fallback();
      }
      isLost = true;
      await route.fetch();
      await route.abort();
    },
  );
}

export const lostConnection = (page: Page) =>
  page.getByText('The connection was lost. Check your network and try again.');

/** Both values of a field that somebody else changed too. */
export const clash = (page: Page, label: string) =>
  page.getByRole('alert').getByRole('group', { name: label, exact: true });

/** What a change or a deletion says that it takes with it. */
export const effects = (page: Page) => page.getByRole('alert', { name: 'What this affects' });

/** Does something that would drop unsaved input, and answers the question that must follow. */
export async function whenAsked(page: Page, answer: 'stay' | 'leave', act: () => Promise<unknown>) {
  const asked = page
    .waitForEvent('dialog')
    .then((question) => (answer === 'leave' ? question.accept() : question.dismiss()));
  await Promise.all([asked, act()]);
}
