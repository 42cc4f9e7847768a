import { timingSafeEqual } from 'node:crypto';
import { isAuthRetryableFetchError } from '@supabase/supabase-js';
import { type Client, userClient } from './database.ts';
import { secretKeys } from './env.ts';
import { signInRequired } from './errors.ts';

export interface Caller {
  id: string;
  /** Acts as the user, under row-level security. */
  client: Client;
}

const bearerToken = (request: Request) =>
  request.headers.get('Authorization')?.match(/^Bearer (\S+)$/i)?.[1];

/** The signed-in user. The gateway's own check would let a bare API key through. */
export async function requireUser(request: Request): Promise<Caller> {
  const token = bearerToken(request);
  if (!token) throw signInRequired();
  const client = userClient(token);
  const { data, error } = await client.auth.getUser(token);
  if (isAuthRetryableFetchError(error)) throw error;
  if (!data.user) throw signInRequired();
  return { id: data.user.id, client };
}

export function isSameSecret(given: string, secret: string): boolean {
  const encoder = new TextEncoder();
  const [a, b] = [encoder.encode(given), encoder.encode(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** For functions that only the project's own schedule may call. */
export function requireSecretKey(request: Request) {
  const given = request.headers.get('apikey') ?? '';
  if (!secretKeys().some((key) => isSameSecret(given, key))) throw signInRequired();
}
