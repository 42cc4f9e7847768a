// The pages agree with the database: each persona opens every route of every manifest.
// On the way, each route's looks on a desktop are checked once, which saves a tour of their own.
import type { Page } from '@playwright/test';
import { trades } from '../../../web/src/app/manifests.ts';
import { rpc } from '../../api/fixtures.ts';
import { demoEmail, personas } from '../../support/index.ts';
import { signOut } from '../helpers/auth.ts';
import { expect, test } from '../helpers/test.ts';
import { installAxe } from './axe.ts';
import { allRoutes } from './catalogue.ts';
import { faultsInLooks } from './looks.ts';
import { navigator } from './navigator.ts';
import { readerOf } from './reader.ts';
import { addressOf } from './samples.ts';
import { type Guide, planTour } from './tour.ts';

const forbidden = 'You may not open this page';

/** A page reads a table for its list and perhaps for a few counts, but never once for each row. */
const mostOfOneRequest = 5;

async function faultsFor(
  name: Guide,
  page: Page,
  { open, look, glanceAt }: ReturnType<typeof navigator>,
  stops: { pattern: string }[] = [],
) {
  const [reader, routes] = await Promise.all([readerOf(name), allRoutes()]);
  const permitted = routes.filter(reader.mayOpen);
  const tradesOff = trades.filter(({ module }) => !reader.modules.includes(module));
  const faults = permitted
    .filter(({ pattern }) =>
      tradesOff.some(({ module }) => pattern.startsWith(`/w/:slug/${module}/`)),
    )
    .map(({ pattern }) => `${pattern} is permitted without its trade`);

  const refused: string[] = [];
  const unseen = new Set(stops.map(({ pattern }) => pattern));

  for (const route of routes) {
    const { url, hasRow } = await addressOf(route, reader);
    const successor = permitted.find(
      (other) => other.area === route.area && other.menu?.replaces === route.path,
    );
    if (!successor && !reader.mayOpen(route)) {
      refused.push(url);
      continue;
    }

    // A copy, since the page goes on polling while axe runs.
    const seen = structuredClone(await open(url));
    const { heading, hasFailed, menu } = await look();
    const check = (isRight: unknown, fault: string) => isRight || faults.push(`${url} ${fault}`);

    if (unseen.delete(route.pattern)) {
      const found = await faultsInLooks(page);
      faults.push(...found.map((fault) => `${url} ${fault}`));
    }
    if (successor) {
      check(page.url().includes(`/${successor.path}`), `does not lead to ${successor.path}`);
      check(!menu.includes(url), 'is in the menu');
      continue;
    }
    // A made-up id may be refused, but must not break the page.
    for (const fault of seen.faults) check(!hasRow && /^40[346] /.test(fault), fault);
    if (!hasRow) continue;
    check(heading && heading !== forbidden && heading !== 'Page not found', `shows "${heading}"`);
    check(!hasFailed, 'shows an error');
    check(!route.menu || menu.includes(url), 'is missing from the menu');
    for (const request of new Set(seen.requests)) {
      const times = seen.requests.filter((other) => other === request).length;
      check(times <= mostOfOneRequest, `sent ${request} ${times} times`);
    }
  }

  for (const [index, { heading, menu }] of (await glanceAt(refused)).entries()) {
    const url = refused[index];
    if (heading !== (name === 'visitor' ? 'Sign in' : forbidden))
      faults.push(`${url} shows "${heading}"`);
    if (menu.includes(url)) faults.push(`${url} is in the menu`);
  }
  return [...faults, ...[...unseen].map((pattern) => `${pattern} was not checked for its looks`)];
}

test.describe.configure({ mode: 'parallel', timeout: 600_000 });

const guides: Guide[] = ['visitor', ...personas];

for (const [index, name] of guides.entries()) {
  test(`${name} gets the pages that the database allows and no others, readable on a desktop`, async ({
    browserOf,
  }) => {
    // They take over the browser from somebody else, as at a till, and must get nothing of theirs.
    const before = personas.at(index - 2);
    const page = await browserOf(before, { viewport: { width: 1280, height: 800 } });
    const moves = navigator(page);
    await moves.start();
    await installAxe(page);
    await moves.open('/sign-in');
    await signOut(page);

    if (name !== 'visitor') {
      await moves.open('/sign-in');
      await moves.during(async () => {
        await page.getByTitle(demoEmail(name), { exact: true }).click();
        await page.waitForURL((url) => url.pathname !== '/sign-in');
      });
    }
    const tour = await planTour();
    expect(await faultsFor(name, page, moves, tour.get(name))).toEqual([]);
  });
}

test('so does an Admin in a support session', async ({ browserOf }) => {
  const admin = await readerOf('admin');
  const session_id = await rpc(admin, 'open_support_session', {
    business_id: admin.businessId,
    reason: 'Kiểm tra các trang',
  });
  try {
    const page = await browserOf('admin', { viewport: { width: 1280, height: 800 } });
    const moves = navigator(page);
    await moves.start();
    expect(await faultsFor('admin', page, moves)).toEqual([]);
  } finally {
    await rpc(admin, 'end_support_session', { session_id });
  }
});
