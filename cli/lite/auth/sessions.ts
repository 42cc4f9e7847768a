import { decode } from 'hono/jwt';
import type { Sql } from '../../postgres/connect.ts';

/** Only for a token that Lite has just issued or accepted: the signature is not checked. */
export const sessionIdOf = (accessToken: string) => String(decode(accessToken).payload.session_id);

/** Hosted Auth records how a session began. Lite does not, so its unused `tag` holds that. */
export const byMailTag = 'otp';

export async function markAsBegunByMail(sql: Sql, accessToken: string): Promise<void> {
  await sql`update auth.sessions set tag = ${byMailTag} where id = ${sessionIdOf(accessToken)}`;
}
