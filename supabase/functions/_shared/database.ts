import {
  createClient,
  type PostgrestSingleResponse,
  type SupabaseClient,
} from '@supabase/supabase-js';
import type { Database } from './database.types.ts';
import { publishableKeys, requireEnv, secretKeys } from './env.ts';
import { ApiError } from './errors.ts';

export type Client = SupabaseClient<Database>;

function connect(key: string, headers: Record<string, string> = {}): Client {
  return createClient<Database>(requireEnv('SUPABASE_URL'), key, {
    auth: { persistSession: false, autoRefreshToken: false },
    global: { headers },
  });
}

export const serviceClient = () => connect(secretKeys()[0]);

export const userClient = (token: string) =>
  connect(publishableKeys()[0], { Authorization: `Bearer ${token}` });

// Refusals, our own PT4xx, bad data and broken constraints. Anything else is our fault.
const CALLERS_FAULT = /^(42501|PT4\d\d|2[23]...)$/;

/** The data of a query. What the database refuses reaches the caller as it was raised. */
export async function unwrap<T>(query: PromiseLike<PostgrestSingleResponse<T>>): Promise<T> {
  const { data, error, status } = await query;
  if (!error) return data;
  if (!CALLERS_FAULT.test(error.code)) throw new Error(`Database: ${error.code} ${error.message}`);
  // With the secret key, a broken constraint's details would quote rows that the caller cannot read.
  const details = error.code.startsWith('2') ? null : error.details || null;
  throw new ApiError(error.code === '42501' ? 403 : status, error.code, error.message, details);
}
