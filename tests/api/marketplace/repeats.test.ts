import { expect, it } from 'vitest';
import { ownerSql, persona, uniqueEmail } from '../../support/index.ts';
import { callFunction, inParallel, listing, newBusiness, rpc, statuses } from '../fixtures.ts';

const keyed = (args: object) => ({ ...args, idempotency_key: crypto.randomUUID() });

async function countIn(table: string, column: string, value: string) {
  const sql = ownerSql();
  return (await sql`select from ${sql(table)} where ${sql(column)} = ${value}`).length;
}

it('makes one ticket, message and person of a request that comes three times at once', async () => {
  const { owner, business_id } = await newBusiness();
  const thrice = async (name: string, args: object) => {
    const answers = await inParallel(3, () => rpc(owner, name, args));
    expect(new Set(answers).size).toBe(1);
    return answers[0];
  };
  const opening = keyed({ business_id, subject: 'Hỏi', body: 'Một' });
  const ticket_id = await thrice('open_ticket', opening);
  await thrice('answer_ticket', keyed({ ticket_id, body: 'Hai' }));
  await thrice('save_team_member', keyed({ business_id, name: 'Bưởi', phone: '0987654321' }));

  expect(await countIn('support_tickets', 'business_id', business_id)).toBe(1);
  expect(await countIn('ticket_messages', 'business_id', business_id)).toBe(2);
  expect(await countIn('team_members', 'business_id', business_id)).toBe(1);
  const { error } = await owner.client.rpc('open_ticket', { ...opening, body: 'Khác' });
  expect(error.message).toBe('idempotency_key_reused');
});

it('lists a business once, whether it is created or imported twice at once', async () => {
  const admin = await persona('admin');
  const created = keyed({ ...listing(), owner_email: uniqueEmail() });
  const [first, second] = await inParallel(2, () =>
    callFunction('create-business', admin.accessToken, created),
  );
  expect(first.body.invitation_id).toEqual(expect.any(String));
  expect(second).toEqual(first);
  expect(await countIn('businesses', 'name', created.name)).toBe(1);

  const sheet = keyed({ rows: [listing()] });
  expect(await inParallel(2, () => rpc(admin, 'import_businesses', sheet))).toEqual([1, 1]);
  expect(await countIn('businesses', 'name', sheet.rows[0].name)).toBe(1);
});

it('changes a status only from the one that was seen, and takes a repeat for done', async () => {
  const { owner, business_id } = await newBusiness();
  const { client } = await persona('admin');
  const ticket_id = await rpc(owner, 'open_ticket', { business_id, subject: 'Hỏi', body: '.' });
  const close = { ticket_id, status: 'closed', seen_status: 'open' };
  await inParallel(2, () => rpc(owner, 'set_ticket_status', close));
  const late = await client.rpc('set_ticket_status', { ...close, status: 'in_progress' });
  expect(late.error.message).toBe('changed_meanwhile');

  const moderate = (status: string) =>
    client.rpc('moderate_business', { business_id, status, seen_status: 'active' });
  const rivals = await Promise.all(['suspended', 'inactive'].map(moderate));
  expect(statuses(rivals).map((status) => status < 300)).toEqual([true, false]);
  expect((await moderate(rivals[0].error ? 'inactive' : 'suspended')).error).toBeNull();
});

it('gives no hold on another business’s row to whoever chooses its id', async () => {
  const [ours, theirs] = await inParallel(2, () => newBusiness());
  const id = crypto.randomUUID();
  const add = ({ owner, business_id }, name: string) =>
    owner.client.from('services').insert({ id, business_id, name, price: 1000 });
  await add(ours, 'Gội').throwOnError();
  expect((await add(theirs, 'Cắt')).status).toBe(409);
  const { data } = await ours.owner.client.from('services').select('name').eq('id', id);
  expect(data).toEqual([{ name: 'Gội' }]);
});
