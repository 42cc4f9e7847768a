import { proxy } from 'hono/proxy';
import { loopbackUrl } from './ports.ts';

/** Passes a request on to a local server, under another path. */
export async function forward(request: Request, port: number, path: string): Promise<Response> {
  const { method, url } = request;
  const headers = new Headers(request.headers);
  for (const name of ['connection', 'expect']) headers.delete(name);
  // Read in full, because a server that answers before it has read a stream resets the connection.
  const body = ['GET', 'HEAD'].includes(method) ? undefined : await request.arrayBuffer();

  const raw = new Request(url, { method, headers });
  return proxy(`${loopbackUrl(port)}${path}${new URL(url).search}`, {
    raw,
    body,
    redirect: 'manual',
  });
}
