import { describe, expect, it } from 'vitest';
import { rpc } from '../api/fixtures.ts';
import { persona, personaClient } from '../support/index.ts';
import { matrixRows, ownerOf } from './harness/matrices.ts';

async function myAccess(name, business_id?) {
  const { data } = await (await personaClient(name))
    .rpc('my_access', { business_id })
    .throwOnError();
  return data;
}

describe.each([...new Set(matrixRows.map((row) => row.module))])('the %s matrix', (module) => {
  const rows = matrixRows.filter((row) => row.module === module);

  it.each(Object.keys(rows[0].cells))('is what my_access() tells %s', async (name) => {
    const column = Object.fromEntries(
      rows.map((row) => [row.permission, row.cells[name]]).filter(([, cell]) => cell !== 'no'),
    );
    if (module === 'marketplace') {
      expect((await myAccess(name)).capabilities).toEqual(column);
      return;
    }
    const [business] = (await myAccess(ownerOf(module))).businesses;
    const admin = await persona('admin');
    const session_id =
      name === 'admin' &&
      (await rpc(admin, 'open_support_session', { business_id: business.id, reason: 'Test' }));
    const { businesses } = await myAccess(name, session_id ? business.id : undefined);
    if (session_id) await rpc(admin, 'end_support_session', { session_id });
    const held = businesses.find(({ id }) => id === business.id)?.permissions ?? {};
    const ofModule = Object.entries(held).filter(([key]) => key.startsWith(`${module}.`));
    expect(Object.fromEntries(ofModule)).toEqual(column);
  });
});

it.each([
  ['admin', 'Admin', 14],
  ['moderator', 'Moderator', 7],
  ['editor', 'Editor', 1],
])('gives %s the same flags as their row in admin_users', async (name, role, flagCount) => {
  const { client, email } = await persona(name);
  const { data } = await client
    .from('admin_users')
    .select('permissions')
    .eq('email', email)
    .single();
  expect(Object.values(data.permissions).filter(Boolean)).toHaveLength(flagCount);
  expect(await myAccess(name)).toMatchObject({ admin: { role, ...data }, businesses: [] });
});

it('names the branch of a member who has one', async () => {
  const { client } = await persona('restaurant-staff');
  const { data: branch } = await client.from('branches').select('id').single();
  expect((await myAccess('restaurant-staff')).businesses[0].branch_id).toBe(branch.id);
});
