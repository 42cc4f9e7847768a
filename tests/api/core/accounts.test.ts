import { describe, expect, it } from 'vitest';
import {
  anonClient,
  codeIn,
  linkIn,
  newUser,
  ownerSql,
  signIn,
  stack,
  uniqueEmail,
  waitForMail,
} from '../../support/index.ts';

const [first, second] = ['the first password', 'mật khẩu thứ hai'];

const signUp = (email, password, full_name) =>
  anonClient().auth.signUp({ email, password, options: { data: { full_name } } });
const refusalOf = async (email, password) =>
  (await anonClient().auth.signInWithPassword({ email, password })).error?.code;
const nameOf = async (client) =>
  (await client.from('profiles').select('full_name').single().throwOnError()).data.full_name;

describe('an address that was signed up and not confirmed', () => {
  it('keeps its password and name when its one link is opened elsewhere', async () => {
    const email = uniqueEmail();
    await signUp(email, first, 'Lan');
    expect(await refusalOf(email, first)).toBe('email_not_confirmed');
    expect(await refusalOf(email, second)).toBe('invalid_credentials');
    await fetch(linkIn(await waitForMail(email)), { redirect: 'manual' });
    expect(await nameOf((await signIn(email, first)).client)).toBe('Lan');
  });

  // Auth sees the same requests whether the owner came first or second, so neither password may stay.
  it.each([
    ['a second sign-up', 'signup', (email) => signUp(email, second, 'Second')],
    ['a sign-in code', 'email', (email) => anonClient().auth.signInWithOtp({ email })],
    ['a reset', 'recovery', (email) => anonClient().auth.resetPasswordForEmail(email)],
    ['a new mail', 'signup', (email) => anonClient().auth.resend({ type: 'signup', email })],
  ])('has only the password that is set after confirming by %s', async (_way, type, ask) => {
    const email = uniqueEmail();
    await signUp(email, first, 'First');
    const except = [await waitForMail(email)];
    expect((await ask(email)).error).toBeNull();

    const owner = anonClient();
    const token = codeIn(await waitForMail(email, { except }));
    const { data } = await owner.auth.verifyOtp({ email, token, type });
    expect(data.user.user_metadata.sign_up_unfinished).toBe(true);
    expect(await nameOf(owner)).toBeNull();
    expect(await refusalOf(email, first)).toBe('invalid_credentials');
    expect(await refusalOf(email, second)).toBe('invalid_credentials');

    await owner.auth.updateUser({ password: second });
    expect(await refusalOf(email, second)).toBeUndefined();
    expect(await refusalOf(email, first)).toBe('invalid_credentials');
  });

  it('loses its password although the first mail confirms it, once a reset was asked for', async () => {
    const email = uniqueEmail();
    await signUp(email, first, 'First');
    const token = codeIn(await waitForMail(email));
    await anonClient().auth.resetPasswordForEmail(email);
    expect((await anonClient().auth.verifyOtp({ email, token, type: 'signup' })).error).toBeNull();
    expect(await refusalOf(email, first)).toBe('invalid_credentials');
  });
});

describe('a new password', () => {
  async function twoDevices() {
    const { email } = await newUser({ password: first });
    return { email, here: await signIn(email, first), there: await signIn(email, first) };
  }

  const uploadAvatar = ({ id, client }) =>
    client.storage.from('avatars').upload(`${id}/a.png`, new Blob(['a'], { type: 'image/png' }));

  async function expectSignedOutAndTold({ id, email, client }) {
    expect((await uploadAvatar({ id, client })).error).not.toBeNull();
    const read = await client.from('profiles').select('id');
    expect([read.status, read.error?.message]).toEqual([401, 'session_ended']);
    expect((await client.rpc('my_access')).status).toBe(401);
    expect((await client.auth.refreshSession()).error?.code).toBe('refresh_token_not_found');
    expect((await waitForMail(email, { subject: /đã được đổi/ })).text).toContain(email);
    expect(await refusalOf(email, first)).toBe('invalid_credentials');
    expect(await refusalOf(email, second)).toBeUndefined();
  }

  it('needs the current one, signs the other devices out, and is mailed about', async () => {
    const { here, there } = await twoDevices();
    const change = async (current_password) =>
      (await here.client.auth.updateUser({ password: second, current_password })).error?.code;
    expect(await change(undefined)).toBe('current_password_required');
    expect(await change('not the one')).toBe('current_password_invalid');
    await nameOf(there.client);

    expect(await change(first)).toBeUndefined();
    await expectSignedOutAndTold(there);
    expect((await here.client.auth.refreshSession()).error).toBeNull();
    expect((await uploadAvatar(here)).error).toBeNull();
  });

  it('needs no current one after a mailed link, and does the rest', async () => {
    const { email, there } = await twoDevices();
    const { auth } = anonClient();
    await auth.resetPasswordForEmail(email);
    const mail = await waitForMail(email, { subject: /Reset your password/ });
    const landing = (await fetch(linkIn(mail), { redirect: 'manual' })).headers.get('location');
    await auth.setSession(Object.fromEntries(new URLSearchParams(new URL(landing).hash.slice(1))));
    await auth.refreshSession();
    expect((await auth.updateUser({ password: second })).error).toBeNull();
    await expectSignedOutAndTold(there);
  });

  it('is not taken from a session that began with a code over a day ago, without a new code', async () => {
    const { id, email, client } = await newUser({ password: first });
    await ownerSql()`update auth.sessions set created_at = now() - interval '25 hours' where user_id = ${id}`;
    const change = async (nonce) =>
      (await client.auth.updateUser({ password: second, nonce })).error?.code;
    expect(await change(undefined)).toBe('reauthentication_needed');

    const except = [await waitForMail(email)];
    await client.auth.reauthenticate();
    const nonce = codeIn(await waitForMail(email, { except }));
    expect(await change('0')).toBe('reauthentication_not_valid');
    expect(await change(nonce)).toBeUndefined();
  });

  it.each([
    ['user', '{"password": "another password", "current_password": {}}'],
    ['user', '[{"password": "another password"}]'],
    ['%75ser', '{"password": "another password"}'],
  ])('is not set by a PUT to %s of %s', async (path, body) => {
    const { email, here } = await twoDevices();
    const headers = { apikey: stack().publishableKey, Authorization: `Bearer ${here.accessToken}` };
    const { ok } = await fetch(`${stack().apiUrl}/auth/v1/${path}`, {
      method: 'PUT',
      headers,
      body,
    });
    expect([ok, await refusalOf(email, first)]).toEqual([false, undefined]);
  });
});
