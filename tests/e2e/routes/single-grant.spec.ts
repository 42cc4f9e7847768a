// A single grant works by itself: one member holds each permission in turn, and nothing else.
import type { Page } from '@playwright/test';
import { invitationToken, rpc } from '../../api/fixtures.ts';
import { newUser, ownerSql, type Persona, serviceClient } from '../../support/index.ts';
import { newAdmin } from '../helpers/admins.ts';
import { refocus } from '../helpers/page.ts';
import { expect, test } from '../helpers/test.ts';
import { allRoutes, type Route } from './catalogue.ts';
import { navigator } from './navigator.ts';
import { asReader, readerOf } from './reader.ts';
import { addressOf, demoBusinesses } from './samples.ts';
import { uses, workableRows } from './single-grant-uses.ts';

const owners: Record<string, Persona> = {
  marketplace: 'owner',
  salon: 'salon-owner',
  restaurant: 'restaurant-admin',
  shop: 'shop-admin',
  savings: 'savings-admin',
};

/**
 * Whether the page has this to press, by itself or among the actions of any row. Which rows come
 * first depends on the date: on the 1st, a ledger opens with interest, which nobody may mend.
 */
async function offers(page: Page, control: string) {
  const main = page.getByRole('main');
  const labels = await main
    .locator('button:enabled, a[href]')
    .evaluateAll((all) => all.map((each) => each.ariaLabel ?? each.textContent));
  if (labels.some((label) => label.startsWith(control))) return true;
  for (const menu of await main.getByRole('button', { name: /^Actions for/ }).all()) {
    await menu.click();
    await page.getByRole('menu').waitFor();
    const actions = await page.getByRole('menuitem').allTextContents();
    await page.keyboard.press('Escape');
    await page.getByRole('menu').waitFor({ state: 'hidden' });
    if (actions.some((label) => label.startsWith(control))) return true;
  }
  return false;
}

async function addressFor(route: Route, reader) {
  if (!workableRows[route.path]) return addressOf(route, reader);
  const [{ id }] = await ownerSql().unsafe(workableRows[route.path], [reader.businessId]);
  return { url: route.pattern.replace(':slug', reader.slug).replace(/:\w+/, id), hasRow: true };
}

/** The links of the page that lead to a route which its reader may not open. */
async function deadLinks(page: Page, routes: Route[], reader) {
  const paths = await page
    .locator('main a[href^="/"]')
    .evaluateAll((links: HTMLAnchorElement[]) => links.map((link) => link.pathname));
  return [...new Set(paths)].filter((path) => {
    const route =
      routes.find(({ pattern }) => pattern.replace(':slug', reader.slug) === path) ??
      routes.find(({ pattern }) => new RegExp(`^${pattern.replace(/:\w+/g, '[^/]+')}$`).test(path));
    return route && !reader.mayOpen(route);
  });
}

/** Opens addresses in a page whose reader's rights have just changed, and says what is wrong there. */
async function inspector(page: Page) {
  const { start, open, look, during } = navigator(page);
  const routes = await allRoutes();
  await start();
  return {
    routes,
    look,
    async changeRights(neutralUrl: string, change: () => PromiseLike<unknown>) {
      await open(neutralUrl);
      // The first poll that starts after the change has the page fetch its rights.
      await change();
      await during(async () => {
        const poll = page.waitForRequest('**/rpc/poll_events');
        await refocus(page);
        await (await poll).response();
      });
    },
    async faultsAt(url: string, reader) {
      const faults = [...(await open(url)).faults];
      const { heading, hasFailed } = await look();
      if (/may not open|not found/.test(heading)) faults.push(`shows "${heading}"`);
      if (hasFailed) faults.push('shows an error');
      for (const path of await deadLinks(page, routes, reader))
        faults.push(`links to a 403 at ${path}`);
      return faults.map((fault) => `${url} ${fault}`);
    },
  };
}

for (const [module, ownerName] of Object.entries(owners)) {
  test(`each permission of the ${module} can be used by itself`, async ({ browserOf }) => {
    test.setTimeout(900_000);
    const [owner, member] = [await readerOf(ownerName), await newUser()];
    const { businessId: business_id, slug } = owner;
    const { data: rows } = await owner.client
      .from('permissions')
      .select('key')
      .eq('module', module)
      .order('position');
    const keys: string[] = rows.map(({ key }) => key);
    expect(keys.length).toBeGreaterThan(0);
    expect(
      keys.filter((key) => !uses[key]),
      'missing from single-grant-uses.ts',
    ).toEqual([]);

    const role = { business_id, module, name: `Một quyền ${member.id.slice(0, 8)}` };
    const role_id = await rpc(owner, 'save_role', { ...role, permissions: { [keys[0]]: 'all' } });
    try {
      await rpc(owner, 'invite_member', { business_id, email: member.email, role_ids: [role_id] });
      await rpc(member, 'accept_invitation', { token: await invitationToken(member.email) });
      const page = await browserOf(member, { viewport: { width: 1280, height: 800 } });
      const { routes, look, changeRights, faultsAt } = await inspector(page);

      for (const key of keys) {
        await test.step(key, async () => {
          await changeRights(`/w/${slug}/my-rights`, () =>
            rpc(owner, 'save_role', { ...role, role_id, permissions: { [key]: 'all' } }),
          );
          const reader = await asReader(member, slug);
          const [path, control] = uses[key];
          const route = routes.find((each) => each.area === 'workspace' && each.path === path);
          const { url, hasRow } = await addressFor(route, reader);

          const faults = [
            ...(await faultsAt(`/w/${slug}`, reader)),
            ...(await faultsAt(url, reader)),
          ];
          if (!hasRow) faults.push(`sees nothing to open at ${path}`);
          const isUnderMenu = (entry: string) => entry !== `/w/${slug}` && url.startsWith(entry);
          if (route.menu && !(await look()).menu.some(isUnderMenu))
            faults.push(`${url} is not in the menu`);
          if (control && !(await offers(page, control)))
            faults.push(`${url} does not offer "${control}"`);
          expect.soft(faults, key).toEqual([]);
        });
      }
    } finally {
      const { data } = await owner.client.from('members').select('id').eq('user_id', member.id);
      for (const { id } of data) await rpc(owner, 'remove_member', { member_id: id });
      await rpc(owner, 'delete_role', { role_id });
    }
  });
}

test('each flag of the admin panel opens pages by itself', async ({ browserOf }) => {
  test.setTimeout(900_000);
  const admin = await newAdmin('Admin');
  const { data: rows } = await admin.client
    .from('permissions')
    .select('admin_flag')
    .eq('holder', 'admin');
  expect(rows).toHaveLength(14);
  const { look, changeRights, faultsAt } = await inspector(await browserOf(admin));

  for (const { admin_flag: flag } of rows) {
    await test.step(flag, async () => {
      const permissions = Object.fromEntries(
        rows.map(({ admin_flag }) => [admin_flag, admin_flag === flag]),
      );
      await changeRights('/admin', () =>
        serviceClient()
          .from('admin_users')
          .update({ permissions })
          .eq('user_id', admin.id)
          .throwOnError(),
      );
      const reader = await asReader(admin, demoBusinesses.salon);
      const { menu } = await look();
      const faults = menu.length > 1 ? [] : ['opens no page'];
      for (const url of menu) faults.push(...(await faultsAt(url, reader)));
      expect.soft(faults, flag).toEqual([]);
    });
  }
});
