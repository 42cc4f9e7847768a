import { FunctionsHttpError } from '@supabase/supabase-js';
import { supabase } from './supabase';
import { failure } from './unwrap';

/** Calls an Edge Function. Its errors have the same body as the Data API's. */
export async function invoke<Result>(name: string, body: Record<string, unknown>): Promise<Result> {
  const { data, error } = await supabase.functions.invoke<Result>(name, { body });
  if (error instanceof FunctionsHttpError) {
    const response: Response = error.context;
    throw await failure(await response.json().catch(() => error), response.status);
  }
  if (error) throw await failure(error);
  return data as Result;
}
