import type { AppError } from '../errors/app-error';
import { loadErrorTexts } from '../errors/error-texts';
import { toAppError } from '../errors/to-app-error';

interface Answer {
  data?: unknown;
  error: unknown;
  status?: number;
}
type Data<A extends Answer> = Extract<A, { error: null }>['data'];

/** The error to throw for a failed request, once its text is there to show. */
export async function failure(cause: unknown, status?: number): Promise<AppError> {
  const error = toAppError(cause, status);
  if (error.kind !== 'offline') await loadErrorTexts();
  return error;
}

/** The data of a supabase-js call, or a thrown `AppError`. */
export async function unwrap<A extends Answer>(request: PromiseLike<A>): Promise<Data<A>> {
  const { data, error, status } = await request;
  if (error) throw await failure(error, status);
  return data;
}
