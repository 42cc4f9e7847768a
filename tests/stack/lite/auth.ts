import { expect, test } from 'vitest';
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

const password = 'eight-ch';

/** Signs up, follows the mailed link, and returns where that leads. */
async function confirmByLink(email: string, emailRedirectTo: string): Promise<URL> {
  await anonClient().auth.signUp({ email, password, options: { emailRedirectTo } });
  const response = await fetch(linkIn(await waitForMail(email)), { redirect: 'manual' });
  return new URL(response.headers.get('location') ?? '');
}

test('nobody signs in before confirming, and the mail is in both languages', async () => {
  const email = uniqueEmail();
  await anonClient().auth.signUp({ email, password });
  await expect(signIn(email, password)).rejects.toThrow(/not confirmed/i);

  const mail = await waitForMail(email);
  expect(mail.html).toContain('hoàn tất đăng ký');
  expect(mail.html).toContain('finish signing up');
  await anonClient().auth.verifyOtp({ email, token: codeIn(mail), type: 'signup' });
  expect((await signIn(email, password)).email).toBe(email);
});

test('a link leads to any page of the web app, and nowhere else', async () => {
  const page = `${stack().webUrl}/auth/callback?next=%2Faccount`;
  const landing = await confirmByLink(uniqueEmail(), page);
  expect(landing.href).toContain(`${page}#`);
  expect(landing.hash).toContain('access_token=');

  const elsewhere = await confirmByLink(uniqueEmail(), 'https://elsewhere.example/');
  expect(elsewhere.origin).toBe(stack().webUrl);
});

test('a password needs eight characters', async () => {
  const { error } = await anonClient().auth.signUp({ email: uniqueEmail(), password: 'seven-c' });
  expect(error?.code).toBe('weak_password');
});

test('a mailed code signs in, once', async () => {
  const { email, id } = await newUser();
  const { auth } = anonClient();
  await auth.signInWithOtp({ email });
  const token = codeIn(await waitForMail(email, { subject: /sign-in code/ }));
  const enter = () => auth.verifyOtp({ email, token, type: 'email' });
  expect((await enter()).data.user?.id).toBe(id);
  expect((await enter()).error?.code).toBe('otp_expired');
});

test('a code for a new address confirms the account only once it is entered', async () => {
  const email = uniqueEmail();
  const { auth } = anonClient();
  const confirmed = () =>
    ownerSql()`select from auth.users where email = ${email} and email_confirmed_at is not null`;

  const unknown = await auth.signInWithOtp({ email, options: { shouldCreateUser: false } });
  expect(unknown.error?.code).toBe('otp_disabled');
  expect((await auth.signInWithOtp({ email })).error).toBeNull();
  expect(await confirmed()).toHaveLength(0);

  await auth.verifyOtp({ email, token: codeIn(await waitForMail(email)), type: 'email' });
  expect(await confirmed()).toHaveLength(1);
});

test('a mailed code replaces a forgotten password', async () => {
  const { email, id } = await newUser();
  const { auth } = anonClient();
  await auth.resetPasswordForEmail(email);
  const token = codeIn(await waitForMail(email, { subject: /Reset your password/ }));
  await auth.verifyOtp({ email, token, type: 'recovery' });
  await auth.updateUser({ password });
  expect((await signIn(email, password)).id).toBe(id);
});

test('metadata is stored as a JSON object, which triggers can read', async () => {
  const { id } = await newUser({ data: { full_name: 'Lê Đào' } });
  const [user] = await ownerSql()`
    select raw_user_meta_data ->> 'full_name' as name from auth.users where id = ${id}`;
  expect(user?.name).toBe('Lê Đào');
});

test('the settings say that Google is off unless it is configured', async () => {
  const headers = { apikey: stack().publishableKey };
  const response = await fetch(`${stack().apiUrl}/auth/v1/settings`, { headers });
  expect(await response.json()).toMatchObject({ external: { google: false } });
});
