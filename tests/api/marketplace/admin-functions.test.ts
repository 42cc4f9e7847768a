import { beforeAll, describe, expect, it } from 'vitest';
import {
  linkIn,
  mailTo,
  newUser,
  ownerSql,
  persona,
  stack,
  uniqueEmail,
  waitForMail,
} from '../../support/index.ts';
import {
  apply,
  callFunction,
  inParallel,
  invitationToken,
  listing,
  rpc,
  statuses,
} from '../fixtures.ts';

const sql = () => ownerSql();
const tokenOf = async (name) => (await persona(name)).accessToken;
const footprint = async () =>
  (
    await sql()`select (select count(*) from businesses) + (select count(*) from invitations) as n`
  )[0].n;

describe.each([
  [
    'approve-registration',
    'editor',
    async () => ({ registration_id: await apply(await newUser()) }),
  ],
  ['create-business', 'editor', async () => ({ ...listing(), owner_email: uniqueEmail() })],
  ['create-admin-user', 'moderator', async () => ({ email: uniqueEmail(), role: 'Editor' })],
])('%s', (name, wrongAdmin, makeBody) => {
  let body = {};
  let before = 0;
  beforeAll(async () => {
    body = await makeBody();
    before = await footprint();
  });

  it('refuses no user, a bare key and a forged token', async () => {
    const { publishableKey, secretKey } = stack();
    const forged = `${(await tokenOf('admin')).split('.', 2).join('.')}.${'A'.repeat(43)}`;
    for (const token of [null, publishableKey, secretKey, forged]) {
      expect(await callFunction(name, token, body)).toMatchObject({
        status: 401,
        body: { message: 'sign_in_required' },
      });
    }
  });

  it.each(['user', 'owner', wrongAdmin])('refuses %s, and records it', async (who) => {
    const { accessToken, id } = await persona(who);
    expect(await callFunction(name, accessToken, body)).toMatchObject({
      status: 403,
      body: { code: '42501', message: 'permission_denied' },
    });
    expect(
      await sql()`select 1 from refusals where user_id = ${id} and action = ${name} and source = 'function'`,
    ).not.toHaveLength(0);
  });

  it('names what is wrong with a malformed body', async () => {
    const [field] = Object.keys(body);
    for (const [sent, status, message, details] of [
      ['{"a": ', 422, 'invalid_body', null],
      ['[]', 422, 'invalid_body', null],
      [{ ...body, [field]: 7 }, 422, 'invalid_body', field],
      [{ ...body, actor_id: 'x' }, 422, 'invalid_body', 'actor_id'],
      [{ ...body, [field]: 'x'.repeat(70_000) }, 413, 'body_too_large', null],
    ]) {
      expect(await callFunction(name, await tokenOf('admin'), sent)).toMatchObject({
        status,
        body: { message, details },
      });
    }
  });

  it('has changed nothing so far, and takes the same body from an Admin', async () => {
    expect(await footprint()).toBe(before);
    expect((await callFunction(name, await tokenOf('admin'), body)).status).toBe(200);
    expect(await footprint()).not.toBe(before);
  });
});

it('makes one business and one mail of parallel approvals', async () => {
  const applicant = await newUser({ data: { locale: 'en' } });
  const registration_id = await apply(applicant);
  const tokens = [await tokenOf('admin'), await tokenOf('moderator')];
  const results = await inParallel(6, (index) =>
    callFunction('approve-registration', tokens[index % 2], { registration_id }),
  );
  expect(statuses(results)).toEqual([200, 409, 409, 409, 409, 409]);

  const { businesses } = await rpc(applicant, 'my_access');
  expect(businesses).toHaveLength(1);
  const mail = await waitForMail(applicant.email, { subject: /is approved/ });
  expect(linkIn(mail)).toBe(`${stack().webUrl}/w/${businesses[0].slug}`);
  expect((await mailTo(applicant.email)).filter((m) => /approved/.test(m.subject))).toHaveLength(1);
});

it('gives businesses of one name, created at once, different slugs', async () => {
  const [token, fields] = [await tokenOf('moderator'), listing()];
  const results = await inParallel(5, () =>
    callFunction('create-business', token, { ...fields, owner_email: uniqueEmail() }),
  );
  expect(statuses(results)).toEqual([200, 200, 200, 200, 200]);
  expect(new Set(results.map(({ body }) => body.slug)).size).toBe(5);
});

it('hands a created business to whoever accepts its mail', async () => {
  const email = uniqueEmail();
  const { body } = await callFunction('create-business', await tokenOf('moderator'), {
    ...listing(),
    owner_email: ` ${email.toUpperCase()} `,
    modules: ['shop'],
  });
  const token = await invitationToken(email);
  const owner = await newUser({ email });
  expect((await rpc(owner, 'my_access')).businesses).toEqual([]);
  await rpc(owner, 'accept_invitation', { token });
  expect((await rpc(owner, 'my_access')).businesses).toMatchObject([
    { id: body.business_id, modules: ['shop'] },
  ]);
});

it('passes on the database’s word about a value, and leaves nothing behind', async () => {
  const before = await footprint();
  const token = await tokenOf('admin');
  const badPhone = await callFunction('create-business', token, {
    ...listing(),
    owner_email: uniqueEmail(),
    phone: '123',
  });
  expect(badPhone).toMatchObject({ status: 400, body: { code: '23514', details: null } });
  expect(badPhone.body.message).toContain('businesses_phone_check');

  const badFlag = await callFunction('create-admin-user', token, {
    email: uniqueEmail(),
    role: 'Editor',
    permissions: { canFly: true },
  });
  expect(badFlag.body.message).toContain('invitations_admin_permissions_check');
  expect(await footprint()).toBe(before);
});
