import { ApiError } from './errors.ts';

// Callers prove who they are with a header, never a cookie, so any origin may ask.
const CORS = {
  'Access-Control-Allow-Origin': '*',
  'Access-Control-Allow-Headers': 'authorization, *',
  'Access-Control-Max-Age': '86400',
};

function errorResponse(error: unknown): Response {
  if (!(error instanceof ApiError)) console.error(error);
  const { status, code, message, details } =
    error instanceof ApiError ? error : new ApiError(500, 'PT500', 'internal_error');
  return Response.json({ code, message, details }, { status, headers: CORS });
}

/** Serves one HTTP method with JSON answers, CORS and uniform errors. */
export function serve(method: 'GET' | 'POST', handle: (request: Request) => Promise<unknown>) {
  Deno.serve(async (request) => {
    if (request.method === 'OPTIONS') return new Response(null, { status: 204, headers: CORS });
    try {
      if (request.method !== method) throw new ApiError(405, 'PT405', 'method_not_allowed');
      return Response.json(await handle(request), { headers: CORS });
    } catch (error) {
      return errorResponse(error);
    }
  });
}

declare const EdgeRuntime: { waitUntil(work: Promise<unknown>): void } | undefined;

/** Lets work go on after the answer. Hosted Supabase would otherwise stop the function. */
export function inBackground(work: Promise<unknown>) {
  const settled = work.catch(console.error);
  if (typeof EdgeRuntime !== 'undefined') EdgeRuntime.waitUntil(settled);
}
