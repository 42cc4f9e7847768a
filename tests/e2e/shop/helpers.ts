import type { Page } from '@playwright/test';
import { readSheet } from 'read-excel-file/node';
import { newMember, rpc } from '../../api/fixtures.ts';
import { checkOut, newShop, stocked } from '../../api/shop/fixtures.ts';
import { newUser } from '../../support/index.ts';
import { field, pick } from '../helpers/page.ts';
import { expect } from '../helpers/test.ts';

/** A shop that takes every kind of payment, with 10 teapots at 200.000 ₫, a member of staff and a buyer. */
export async function openShop() {
  const shop = await newShop();
  const [staff, buyer, teapot] = await Promise.all([
    newMember(shop, 'shop.staff'),
    newUser({ data: { full_name: 'Gia Hân', locale: 'en' } }),
    stocked(shop, 10),
  ]);
  return {
    ...shop,
    staff,
    buyer,
    teapot,
    front: `/shop/${shop.slug}`,
    office: `/w/${shop.slug}/shop`,
    order: async () => (await checkOut(shop, buyer, [teapot]).throwOnError()).data as string,
    setForStaff: (permission: string, setting: string) =>
      rpc(shop.owner, 'set_member_permission', { member_id: staff.member_id, permission, setting }),
  };
}

export async function fillAddress(page: Page) {
  await field(page, 'Phone').fill('0912 345 678');
  await pick(page, 'Province or city', 'ha noi', 'Hà Nội');
  await field(page, 'Ward or commune').fill('Ba Đình');
  await field(page, 'Number and street').fill('1 Đội Cấn');
}

/** The badges under an order's heading. */
export const expectState = (page: Page, ...badges: string[]) =>
  expect(page.getByRole('main').getByRole('status').first()).toHaveText(badges.join(''));

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

export const cards = (page: Page) => page.getByRole('list', { name: 'Products' }).getByRole('link');

/** The rows of the file that an export button saves, without the headings. */
export async function exported(page: Page, index = 0) {
  const saved = page.waitForEvent('download');
  await button(page, 'Export to Excel').nth(index).click();
  return (await readSheet(await (await saved).path())).slice(1);
}
