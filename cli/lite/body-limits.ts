import { nestsTooDeep } from '../../supabase/functions/_shared/json-depth.ts';
import type { Handler } from '../process/serve.ts';

const megabyte = 1024 * 1024;
// A client that is cut off while it sends sees a broken connection instead of the refusal.
const maxDiscardedBytes = 256 * megabyte;

/** Imports and uploads need a sign-in. Lite refuses a token that only claims to be one. */
function maxBytes(api: string, { headers }: Request) {
  const key = headers.get('authorization')?.replace(/^bearer /i, '') ?? headers.get('apikey');
  const isVisitor = !key || key.startsWith('sb_publishable_');
  return (api === 'rest' || api === 'storage') && !isVisitor ? 25 * megabyte : megabyte;
}

async function readUpTo(limit: number, stream: ReadableStream<Uint8Array>) {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size <= limit) chunks.push(chunk);
    if (size > maxDiscardedBytes) break;
  }
  return size <= limit ? Buffer.concat(chunks) : undefined;
}

/** With the names that the clients of the Data API, Auth and Storage each look for. */
const refusal = (status: number, key: string, details: string) =>
  Response.json(
    {
      code: `PT${status}`,
      message: key,
      details,
      hint: null,
      error_code: key,
      statusCode: `${status}`,
    },
    { status, headers: { 'access-control-allow-origin': '*' } },
  );

/** Lite reads and parses a body of any size. */
export async function withBodyLimits(api: string, request: Request, next: Handler) {
  if (!request.body) return next(request);
  const limit = maxBytes(api, request);
  const body = await readUpTo(limit, request.body);
  if (!body) return refusal(413, 'body_too_large', `At most ${limit / megabyte} MB`);

  // The others read JSON whatever the content type says.
  const isFile = api === 'storage' && !request.headers.get('content-type')?.includes('json');
  if (!isFile && nestsTooDeep(body.toString('latin1')))
    return refusal(422, 'body_too_deep', 'At most 64 levels');

  // Storage compares only this header with a bucket's limit.
  const headers = new Headers(request.headers);
  headers.delete('transfer-encoding');
  headers.set('content-length', String(body.length));
  const { url, method, signal } = request;
  return next(new Request(url, { method, headers, signal, body: body.length > 0 ? body : null }));
}
