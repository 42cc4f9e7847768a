import { createApiClient } from '../api-client.ts';
import { CliError } from '../errors.ts';
import type { Sql } from '../postgres/connect.ts';
import { type Account, accountNames, accounts, demoEmail, demoPassword } from './personas.ts';

export interface AuthTarget {
  apiUrl: string;
  secretKey: string;
}

/** Through the Auth API, because a row written straight into auth.users cannot sign in. */
async function createAccount(sql: Sql, target: AuthTarget, account: Account): Promise<void> {
  const { auth } = createApiClient(target.apiUrl, target.secretKey);
  const credentials = { email: demoEmail(account), password: demoPassword };
  const data = { full_name: accountNames[account], locale: 'vi' };

  // Lite has no admin API, so there the account signs up and follows its confirmation link.
  async function signUpAndConfirm() {
    const signedUp = await auth.signUp({ ...credentials, options: { data } });
    if (signedUp.error) return signedUp;
    const [user] = await sql`
      select confirmation_token from auth.users where email = ${credentials.email}`;
    if (!user) throw new CliError(`${target.apiUrl} does not use the database that was given.`);
    return auth.verifyOtp({ type: 'signup', token_hash: user.confirmation_token });
  }

  const created = await auth.admin.createUser({
    ...credentials,
    email_confirm: true,
    user_metadata: data,
  });
  const { error } = created.error ? await signUpAndConfirm() : created;
  if (error) throw new CliError(`Could not create ${credentials.email}: ${error.message}`);
}

/** Creates the demo accounts that are missing, and returns their addresses. */
export async function ensureAccounts(sql: Sql, target: AuthTarget): Promise<string[]> {
  const confirmed = await sql`select email from auth.users where email_confirmed_at is not null`;
  const missing = accounts.filter((name) => !confirmed.some((u) => u.email === demoEmail(name)));
  for (const account of missing) await createAccount(sql, target, account);
  return missing.map(demoEmail);
}
