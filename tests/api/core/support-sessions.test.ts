import { expect, it } from 'vitest';
import { persona } from '../../support/index.ts';
import { inParallel, newAdmin, newBusiness, rpc } from '../fixtures.ts';
import { overlap } from '../overlap.ts';

const reason = 'Chủ tiệm nhờ';
const setUp = () => Promise.all([newBusiness(['salon']), newAdmin('Admin'), persona('admin')]);
const settingsSeenBy = async ({ client }, business_id) =>
  (await client.from('salon_settings').select().eq('business_id', business_id)).data;
const setLocked = ({ client }, { id }, is_locked) =>
  client.from('admin_users').update({ is_locked }).eq('user_id', id).throwOnError();

it('opens one session for requests that come together', async () => {
  const [{ business_id }, admin] = await setUp();
  const ids = await inParallel(6, () =>
    rpc(admin, 'open_support_session', { business_id, reason }),
  );
  expect(new Set(ids).size).toBe(1);
  expect(await settingsSeenBy(admin, business_id)).toHaveLength(1);
});

it('ends a session whose Admin is locked while it opens', async () => {
  const [{ business_id }, admin, chief] = await setUp();
  const opening = (sql) => sql`select open_support_session(${business_id}, ${reason}) as answer`;
  const [, , waited] = await overlap(admin, opening, setLocked(chief, admin, true));
  expect(waited).toBe(true);
  await setLocked(chief, admin, false);
  expect(await settingsSeenBy(admin, business_id)).toEqual([]);
});

it('refuses a session to an Admin who is just being locked', async () => {
  const [{ business_id }, admin, chief] = await setUp();
  const locking = (sql) =>
    sql`update admin_users set is_locked = true where user_id = ${admin.id} returning is_locked as answer`;
  const opening = admin.client.rpc('open_support_session', { business_id, reason });
  const [, { error }] = await overlap(chief, locking, opening);
  expect(error.code).toBe('42501');
});
