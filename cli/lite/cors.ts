import type { Handler } from '../process/serve.ts';

/** Lite fails the preflights of Auth and of most RPCs. Hosted, they never get past the gateway. */
export function withCors(api: Handler): Handler {
  return async (request) => {
    const { method, headers } = request;
    if (method === 'OPTIONS' && headers.has('access-control-request-method')) {
      return new Response(null, {
        headers: {
          'access-control-allow-origin': '*',
          'access-control-allow-methods': 'GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS',
          'access-control-allow-headers': headers.get('access-control-request-headers') ?? '',
          'access-control-max-age': '3600',
        },
      });
    }

    const answer = await api(request);
    // Copied, since the headers of some responses cannot be changed.
    const response = new Response(answer.body, answer);
    response.headers.set('access-control-allow-origin', '*');
    response.headers.set('access-control-expose-headers', '*');
    return response;
  };
}
