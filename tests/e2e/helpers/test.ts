import { type BrowserContextOptions, test as base, expect, type Page } from '@playwright/test';
import type { StackStatus } from '../../../cli/stack/run-file.ts';
import { demoEmail, demoPassword, type Persona, signIn, stack } from '../../support/index.ts';
import { keepClearOfMidnight } from '../../support/midnight.ts';
import { openSharedStack } from '../../support/shared-stack.ts';
import { selectStack } from '../../support/stack.ts';
import { pagePool } from './page-pool.ts';

type Person = Persona | 'visitor' | { email: string; password: string };
type OpenBrowser = (person: Person, options?: BrowserContextOptions) => Promise<Page>;

interface Fixtures {
  /** A browser of the person's own, signed in, with no page of the app open yet. */
  browserOf: OpenBrowser;
  /** The same, on the page to which signing in leads them. */
  arrivalOf: OpenBrowser;
  /** Ends a person's turn before the test ends, so that the next can have their browser. */
  handBack: (page: Page) => Promise<void>;
}

interface WorkerFixtures {
  ownStack: StackStatus;
  pages: ReturnType<typeof pagePool>;
}

/** What supabase-js keeps after a sign-in. Going through the form would cost each test a page load. */
async function signedInState(person: Exclude<Person, 'visitor'>) {
  const { email, password } =
    typeof person === 'string' ? { email: demoEmail(person), password: demoPassword } : person;
  const { client } = await signIn(email, password);
  const { data } = await client.auth.getSession();

  const name = `sb-${new URL(stack().apiUrl).hostname.split('.')[0]}-auth-token`;
  return { [name]: JSON.stringify(data.session) };
}

export const test = base.extend<Fixtures, WorkerFixtures>({
  ownStack: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads the pattern
    async ({}, use) => {
      const { status, close } = await openSharedStack('build');
      selectStack(status);
      await use(status);
      await close();
    },
    { scope: 'worker', auto: true, timeout: 360_000 },
  ],

  pages: [
    ({ browser, ownStack }, use) => use(pagePool(browser, ownStack.webUrl)),
    { scope: 'worker' },
  ],

  baseURL: ({ ownStack }, use) => use(ownStack.webUrl),

  async browserOf({ pages }, use, testInfo) {
    await keepClearOfMidnight(90_000);
    const crashes: Error[] = [];

    await use(async (person, options) => {
      const page = await pages.lend(
        { locale: 'en-GB', reducedMotion: 'reduce', ...options },
        person === 'visitor' ? {} : await signedInState(person),
      );
      page.on('pageerror', (error) => crashes.push(error));
      page.on('console', (message) => {
        if (/Content.Security.Policy/.test(message.text())) crashes.push(new Error(message.text()));
      });
      return page;
    });

    await pages.takeAllBack({ hasPassed: testInfo.status === 'passed' });
    expect(crashes, 'uncaught errors and policy violations').toEqual([]);
  },

  handBack: ({ pages }, use) => use(pages.takeBack),

  arrivalOf: ({ browserOf }, use) =>
    use(async (person, options) => {
      const page = await browserOf(person, options);
      await page.goto('/sign-in');
      await page.waitForURL((url) => url.pathname !== '/sign-in');
      return page;
    }),
});

export { expect };
