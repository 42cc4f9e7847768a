import { createHash } from 'node:crypto';
import { compare } from 'bcryptjs';
import { readProjectConfig } from '../project-config.ts';
import { type Auth, accountWith, type Body, type Mend, refusal } from './mend.ts';
import { byMailTag, sessionIdOf } from './sessions.ts';

const rules = readProjectConfig().auth.email;

/** Lite says "not confirmed" to any password. Hosted Auth says it only to the right one. */
export const signIn: Mend = async ({ ask, sql }, body) => {
  const answer = await ask('POST', 'token', body);
  if (answer.ok) return answer;
  const { error_code } = (await answer.clone().json()) as Body;
  if (error_code !== 'email_not_confirmed') return answer;

  const account = await accountWith(sql, body.email);
  const isRight = await compare(String(body.password), account?.hash ?? '');
  return isRight ? answer : refusal(400, 'invalid_credentials', 'Invalid login credentials');
};

/** The refusal of a session that has not shown enough to set a password, if it has not. */
async function missingProof({ sql, accessToken }: Auth, { current_password, nonce }: Body) {
  const [session] = await sql`
    select u.email, u.encrypted_password as hash, s.tag, s.created_at < now() - interval '24 hours' as is_old,
      case when u.reauthentication_sent_at > now() - ${rules.otp_expiry}::int * interval '1 second'
        then u.reauthentication_token end as nonce_hash
    from auth.sessions s join auth.users u on u.id = s.user_id
    where s.id = ${sessionIdOf(accessToken)}`;
  if (!session) return refusal(403, 'session_not_found', 'The session has ended');

  if (rules.secure_password_change && session.is_old) {
    if (!nonce) return refusal(400, 'reauthentication_needed', 'This needs a recent sign-in');
    if (
      createHash('sha256').update(`${session.email}${nonce}`).digest('hex') !== session.nonce_hash
    )
      return refusal(422, 'reauthentication_not_valid', 'The nonce is wrong or has expired');
  }
  if (rules.require_current_password && session.hash && session.tag !== byMailTag) {
    if (!current_password)
      return refusal(400, 'current_password_required', 'The current password is missing');
    if (!(await compare(String(current_password), session.hash)))
      return refusal(400, 'current_password_invalid', 'The current password is wrong');
  }
}

/** Lite takes a new password from any session, and leaves the other sessions and mailed codes alive. */
export const updateUser: Mend = async (auth, { password, ...rest }) => {
  const { ask, sql, accessToken } = auth;
  if (password === undefined || password === null) return ask('PUT', 'user', rest);

  const user = await ask('GET', 'user');
  if (!user.ok) return user;
  const answer =
    (await missingProof(auth, rest)) ?? (await ask('PUT', 'user', { ...rest, password }));
  if (!answer.ok) return answer;

  const { id } = (await user.json()) as { id: string };
  await sql`
    with signed_out as (delete from auth.sessions where user_id = ${id} and id <> ${sessionIdOf(accessToken)})
    update auth.users set reauthentication_token = null,
      email_change_token_current = case when ${Boolean(rest.email)} then email_change_token_current end,
      email_change_token_new = case when ${Boolean(rest.email)} then email_change_token_new end
    where id = ${id}`;
  return answer;
};
