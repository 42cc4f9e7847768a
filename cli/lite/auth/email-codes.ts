import { randomUUID } from 'node:crypto';
import { accountWith, type Mend } from './mend.ts';
import { markAsBegunByMail } from './sessions.ts';

/** Lite knows no type `email`, which stands for the code of a sign-up or of a sign-in. */
export const enterCode: Mend = async ({ ask, sql }, body) => {
  const verify = (type: unknown) => ask('POST', 'verify', { ...body, type });
  const isEither = body.type === 'email';
  let answer = await verify(isEither ? 'signup' : body.type);
  if (isEither && !answer.ok) answer = await verify('magiclink');

  if (answer.ok) {
    const session = (await answer.clone().json()) as { access_token: string };
    await markAsBegunByMail(sql, session.access_token);
  }
  return answer;
};

export const openLink: Mend = async ({ ask, sql }) => {
  const answer = await ask('GET', 'verify');
  const fragment = answer.headers.get('location')?.split('#').at(-1);
  const accessToken = new URLSearchParams(fragment).get('access_token');
  if (accessToken) await markAsBegunByMail(sql, accessToken);
  return answer;
};

/**
 * For a new or unconfirmed address, hosted Auth makes this a sign-up with a password that nobody
 * knows. Lite would make a confirmed account before the code is ever entered.
 */
export const sendCode: Mend = async ({ ask, sql }, body) => {
  const account = await accountWith(sql, body.email);
  const isSignUp = account ? !account.is_confirmed : body.email && body.create_user !== false;
  if (!isSignUp) return ask('POST', 'otp', { ...body, create_user: false });

  const signUp = await ask('POST', 'signup', { ...body, password: `${randomUUID()}Aa!` });
  return signUp.ok ? Response.json({}) : signUp;
};
