import type { z } from 'zod/mini';
import { failure, unwrap } from './unwrap';

/**
 * The answer of an RPC that returns jsonb, which the generated types know only as `Json`.
 * It has the schema's keys and no others. An answer of another shape is an error.
 */
export async function readJson<Schema extends z.ZodMiniType>(
  schema: Schema,
  request: Parameters<typeof unwrap>[0],
): Promise<z.output<Schema>> {
  const result = schema.safeParse(await unwrap(request));
  if (result.success) return result.data;
  console.error('The API answered in an unexpected shape.', result.error.issues);
  throw await failure(result.error);
}
