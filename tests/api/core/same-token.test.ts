// Rights are read from tables, so taking one away needs no new token.
import postgres from 'postgres';
import { expect, it } from 'vitest';
import { newUser, persona, stack } from '../../support/index.ts';
import { apply, callFunction, newAdmin, newBusiness, newMember, rpc } from '../fixtures.ts';

it('refuses a locked admin on their next request', async () => {
  const moderator = await newAdmin('Moderator');
  const registration_id = await apply(await newUser());
  const read = async () =>
    (await moderator.client.from('registrations').select('id').eq('id', registration_id)).data;
  const lock = async (is_locked) =>
    (await persona('admin')).client
      .from('admin_users')
      .update({ is_locked })
      .eq('user_id', moderator.id)
      .throwOnError();
  const approve = () =>
    callFunction('approve-registration', moderator.accessToken, { registration_id });

  expect(await read()).toHaveLength(1);
  await lock(true);
  expect(await read()).toEqual([]);
  expect((await approve()).status).toBe(403);
  await lock(false);
  expect((await approve()).status).toBe(200);
});

it('gives nothing for a role in the metadata, at sign-up or later', async () => {
  const claims = { role: 'Admin', is_admin: true, permissions: { canManageUsers: true } };
  const user = await newUser({ data: claims });
  await user.client.auth.updateUser({ data: { ...claims, role: 'service_role' } });
  await user.client.auth.refreshSession();
  expect(await rpc(user, 'my_access')).toEqual(await rpc(await persona('user'), 'my_access'));
});

it.each([
  ['suspended', 'set_member_suspended', { is_suspended: true }],
  ['removed', 'remove_member', {}],
])('refuses a %s member on their next request', async (_, action, args) => {
  const business = await newBusiness(['salon']);
  const { client, member_id } = await newMember(business, 'salon.staff');
  const add = () =>
    client.rpc('save_customer', {
      business_id: business.business_id,
      module: 'salon',
      name: 'Hoa',
    });
  const read = async () => (await client.from('customer_cards').select('name')).data;

  expect((await add()).error).toBeNull();
  expect(await read()).toEqual([{ name: 'Hoa' }]);
  await rpc(business.owner, action, { member_id, ...args });
  expect(await add()).toMatchObject({
    status: 403,
    error: { code: '42501', message: 'permission_denied', details: 'salon.customers.create' },
  });
  expect(await read()).toEqual([]);
});

it('writes a refusal to the Postgres log, which the rollback cannot undo', async () => {
  const [{ business_id }, stranger] = [await newBusiness(), await persona('user')];
  const logged = [];
  const sql = postgres(stack().dbUrl, { onnotice: (notice) => logged.push(notice) });
  const attempt = sql.begin(async (db) => {
    await db`select set_config('client_min_messages', 'log', true), set_config('role', 'authenticated', true),
      set_config('request.jwt.claims', ${JSON.stringify({ sub: stranger.id })}::text, true)`;
    await db`select set_module(${business_id}, 'shop', true)`;
  });
  await expect(attempt.finally(() => sql.end())).rejects.toMatchObject({ code: '42501' });
  expect(logged).toMatchObject([
    {
      severity: 'LOG',
      message: `tiem refused: reason=permission_denied user=${stranger.id} permission=core.modules.manage business=${business_id}`,
    },
  ]);
});
