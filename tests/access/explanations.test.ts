// The access explorer must tell what the policies do, and name the fact that decides it.
import { expect, it } from 'vitest';
import { newAdmin, newBusiness, newMember, rpc } from '../api/fixtures.ts';
import { persona, personas } from '../support/index.ts';

const rightsOf = async ({ id }) => rpc(await persona('admin'), 'platform_rights', { user_id: id });

async function why(person, key) {
  const { is_held, reason } = (await rightsOf(person)).find((row) => row.permission === key);
  return `${is_held ? 'yes' : 'no'}: ${reason}`;
}

it.each(personas)('platform_rights agrees with what %s holds in a strange salon', async (name) => {
  const person = await persona(name);
  const { client } = await persona('admin');
  const { data: salon } = await client
    .from('businesses')
    .select('id')
    .eq('slug', 'salon-may-hong')
    .single();
  const { capabilities, businesses } = await rpc(person, 'my_access', { business_id: salon.id });
  const visited = businesses.find(({ is_platform }) => is_platform);
  const held = Object.entries({ ...capabilities, ...visited?.permissions })
    .filter(([, scope]) => scope === 'all')
    .map(([key]) => key);

  const explained = (await rightsOf(person)).filter(({ is_held }) => is_held);
  expect(explained.map(({ permission }) => permission).sort()).toEqual(held.sort());
});

it('names the preset, the personal flag, the lock and the suspension', async () => {
  const admin = await persona('admin');
  const person = await newAdmin('Moderator', { canManageOrders: false, canViewAnalytics: true });
  expect(await why(person, 'manage_announcements')).toBe('yes: preset');
  expect(await why(person, 'view_analytics')).toBe('yes: personal');
  expect(await why(person, 'manage_all_orders')).toBe('no: withheld');
  expect(await why(person, 'manage_users')).toBe('no: not_in_preset');
  expect(await why(person, 'manage_services')).toBe('no: needs_admin_role');
  expect(await why(admin, 'manage_services')).toBe('yes: platform_admin');
  expect(await why(admin, 'salon.bookings.read')).toBe('no: needs_support_session');
  expect(await why(admin, 'shop.products.view')).toBe('no: business_only');
  expect(await why(await persona('user'), 'manage_users')).toBe('no: not_admin');

  await admin.client
    .from('admin_users')
    .update({ is_locked: true })
    .eq('user_id', person.id)
    .throwOnError();
  expect(await why(person, 'manage_announcements')).toBe('no: locked');
  expect(await why(person, 'manage_favorites')).toBe('yes: account');

  await rpc(admin, 'set_user_suspended', { user_id: person.id, is_suspended: true });
  expect(await why(person, 'manage_favorites')).toBe('no: account_suspended');
  expect(await why(person, 'view_public_content')).toBe('yes: everyone');
});

it('is closed to an admin who does not manage users', async () => {
  const { client, id } = await persona('moderator');
  expect((await client.rpc('platform_rights', { user_id: id })).error?.code).toBe('42501');
});

it('tells an owner that a member whose account is suspended holds nothing', async () => {
  const business = await newBusiness(['shop']);
  const { id, member_id } = await newMember(business, 'shop.staff');
  const obstacles = async () =>
    new Set((await rpc(business.owner, 'member_rights', { member_id })).map((row) => row.obstacle));
  expect(await obstacles()).toEqual(new Set([null]));

  await rpc(await persona('admin'), 'set_user_suspended', { user_id: id, is_suspended: true });
  expect(await obstacles()).toEqual(new Set(['account_suspended']));
});
