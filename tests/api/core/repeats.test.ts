// A request that comes twice, or from a page that has not seen the latest change.
import { beforeAll, expect, test } from 'vitest';
import { newUser, ownerSql, persona, uniqueEmail } from '../../support/index.ts';
import { inParallel, newAdmin, newBusiness, newMember, rpc, statuses } from '../fixtures.ts';

let business: Awaited<ReturnType<typeof newBusiness>>;
let inShop: { business_id: string; module: string };
beforeAll(async () => {
  business = await newBusiness(['shop']);
  inShop = { business_id: business.business_id, module: 'shop' };
});

const chat = { 'shop.chat.view': 'all' };

test.for([
  ['save_customer', { name: 'Khách lẻ' }],
  ['save_role', { name: 'Trực chat', permissions: chat }],
] as const)(
  '%s makes one record for one key, and refuses it for another',
  async ([name, fields]) => {
    const args = { ...inShop, ...fields, idempotency_key: crypto.randomUUID() };
    const ids = await inParallel(6, () => rpc(business.owner, name, args));
    expect(new Set(ids).size).toBe(1);
    const { error } = await business.owner.client.rpc(name, { ...args, name: 'Khác' });
    expect(error?.message).toBe('idempotency_key_reused');
  },
);

/** Of two changes that both saw the same record, one is saved and the other is told. */
async function expectOneWinner(change: (index: number) => PromiseLike<{ status; error }>) {
  const answers = await inParallel(2, change);
  expect(statuses(answers)[1]).toBe(409);
  expect(answers.flatMap(({ error }) => error?.message ?? [])).toEqual(['changed_meanwhile']);
}

test('two people change a role at once', async () => {
  const seen = { name: 'Ca tối', permissions: chat };
  const role_id = await rpc(business.owner, 'save_role', { ...inShop, ...seen });
  await expectOneWinner((index) =>
    business.owner.client.rpc('save_role', {
      ...inShop,
      ...seen,
      name: `Ca ${index}`,
      role_id,
      seen,
    }),
  );
});

test("two people change a member's roles at once", async () => {
  const { client } = business.owner;
  const { data: presets } = await client
    .from('roles')
    .select('id, key')
    .match({ module: 'shop', is_preset: true })
    .order('is_top');
  const { member_id } = await newMember(business, presets[0].key);
  const wanted = [[presets[1].id], []];
  await expectOneWinner((index) =>
    client.rpc('set_member_roles', {
      member_id,
      module: 'shop',
      role_ids: wanted[index],
      seen_role_ids: [presets[0].id],
    }),
  );
});

test('two admins rename a person at once', async () => {
  const [admin, { id: user_id }] = await Promise.all([persona('admin'), newUser()]);
  await rpc(admin, 'edit_user', { user_id, full_name: 'Lan' });
  const seen = { full_name: 'Lan', phone: null };
  await expectOneWinner((index) =>
    admin.client.rpc('edit_user', { user_id, full_name: `Lan ${index}`, seen }),
  );
});

test('an invitation that is retried is mailed once, and stays open', async () => {
  const { owner, business_id } = business;
  async function expectOneMail(sender, name: string, args: object, email: string) {
    const mails = async () =>
      (await ownerSql()`select from mail_outbox where recipient = ${email}`).length;
    const before = await mails();
    const keyed = { ...args, idempotency_key: crypto.randomUUID() };
    const ids = await inParallel(3, () => rpc(sender, name, keyed));
    expect(new Set(ids).size).toBe(1);
    expect(await mails()).toBe(before + 1);
    expect(await ownerSql()`select revoked_at from invitations where email = ${email}`).toEqual([
      { revoked_at: null },
    ]);
    return ids[0];
  }

  const [member, customer, heir] = [uniqueEmail(), uniqueEmail(), uniqueEmail()];
  const role_ids = [
    await rpc(owner, 'save_role', { ...inShop, name: 'Ca sáng', permissions: chat }),
  ];
  const invitation_id = await expectOneMail(
    owner,
    'invite_member',
    { business_id, email: member, role_ids },
    member,
  );
  await expectOneMail(owner, 'resend_invitation', { invitation_id }, member);

  const link_id = await rpc(owner, 'save_customer', { ...inShop, name: 'Hoa', email: customer });
  await expectOneMail(owner, 'invite_customer', { link_id }, customer);

  const unowned = (await newBusiness()).business_id;
  await ownerSql()`update businesses set owner_id = null where id = ${unowned}`;
  await expectOneMail(
    await newAdmin('Admin'),
    'invite_owner',
    { business_id: unowned, email: heir },
    heir,
  );
});
