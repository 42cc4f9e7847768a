import type { Page } from '@playwright/test';
import { newAdmin } from '../../api/fixtures.ts';
import { menu, pick, refocus } from '../helpers/page.ts';
import { newTeam } from '../helpers/team.ts';
import { expect, test } from '../helpers/test.ts';

const verdict = (page: Page) => page.getByRole('main').getByRole('status');

const gridRow = (page: Page, name: string) =>
  page.getByRole('row').filter({ has: page.getByRole('rowheader', { name, exact: true }) });

test('an owner learns which role, grant, denial, branch or suspension decides', async ({
  browserOf,
}) => {
  const { owner, home, members, asOwner, business_id } = await newTeam(
    ['restaurant'],
    'restaurant.staff',
  );
  const [{ member_id, email }] = members;
  const page = await browserOf(owner);
  const ask = async (permission: string) => {
    await page.goto(`${home}/access?person=${member_id}&permission=${permission}`);
    return verdict(page);
  };
  const tables = 'restaurant.ops.tables.read';
  const { data: words } = await owner.client
    .from('permissions')
    .select('name_en')
    .eq('key', tables)
    .single();

  await page.goto(home);
  await menu(page).filter({ hasText: 'Access explorer' }).click();
  await pick(page, 'Person', email, email);
  await pick(page, 'Permission', words.name_en, words.name_en);
  await expect(verdict(page)).toContainText(/^No.*The role .* gives it.*they have none/);

  const { data: branch } = await owner.client
    .from('branches')
    .insert({
      business_id,
      name: 'Sông Hàn',
      province_code: '48',
      ward: 'Hải Châu',
      street: '2 Bạch Đằng',
    })
    .select('id')
    .single()
    .throwOnError();
  await asOwner('set_member_branch', { member_id, branch_id: branch.id });
  await refocus(page);
  await expect(verdict(page)).toContainText('Yes, at Sông Hàn only');

  await expect(await ask('restaurant.menu.manage')).toContainText(/^NoNeither their roles/);
  await asOwner('set_member_permission', {
    member_id,
    permission: 'restaurant.menu.manage',
    setting: 'all',
  });
  await expect(verdict(page)).toContainText('YesIt was granted to them personally');

  await asOwner('set_member_permission', { member_id, permission: tables, setting: 'deny' });
  await expect(await ask(tables)).toContainText(/^No.*a denial wins/);
  await asOwner('set_member_suspended', { member_id, is_suspended: true, module: 'restaurant' });
  await expect(verdict(page)).toContainText(/^No.*suspended in this module/);

  await asOwner('save_role', {
    business_id,
    module: 'restaurant',
    name: 'Đón khách',
    permissions: { [tables]: 'all' },
  });
  await expect(page.getByRole('columnheader').last()).toHaveText('Đón khách');
  await expect(gridRow(page, words.name_en).getByRole('cell').last()).toHaveText('Yes');
  await expect(gridRow(page, words.name_en)).toContainText('In their branch');
});

test('a savings admin is told that the owner moves no money', async ({ browserOf }) => {
  const page = await browserOf('savings-admin');
  await page.goto('/w/quy-tiet-kiem-heo-dat/access?permission=savings.transactions.deposit');
  await pick(page, 'Person', 'owner', 'The owner');
  await expect(verdict(page)).toContainText(/^No.*which does not give it/);
});

test('an Admin sees the presets, and why one moderator differs from them', async ({
  browserOf,
}) => {
  const { email } = await newAdmin('Moderator', { canManageAnnouncements: false });
  const page = await browserOf('admin');
  await page.goto('/admin/access?permission=manage_announcements');
  await pick(page, 'Person', email, email);
  await expect(verdict(page)).toContainText(
    /^No.*Moderator starts with it, but it was switched off/,
  );

  const name = await page.getByRole('combobox', { name: 'Permission' }).inputValue();
  await expect(page.getByRole('columnheader')).toHaveText([
    'Permission',
    'Admin',
    'Moderator',
    'Editor',
    'User',
    'Visitor',
  ]);
  await expect(gridRow(page, name).getByRole('cell')).toHaveText([/Yes/, /Yes/, /No/, /No/, /No/]);
});
