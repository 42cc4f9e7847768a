import { randomUUID } from 'node:crypto';
import type { Handler } from '../process/serve.ts';

type Body = Record<string, unknown>;
type Post = (path: string, body: Body) => Promise<Response>;

/** Lite knows no type `email`, which stands for the code of a sign-up or of a sign-in. */
async function verify(post: Post, body: Body): Promise<Response> {
  if (body.type !== 'email') return post('verify', body);
  const signUp = await post('verify', { ...body, type: 'signup' });
  return signUp.ok ? signUp : post('verify', { ...body, type: 'magiclink' });
}

/** For a new address, Lite would make a confirmed account before the code is ever entered. */
async function sendCode(post: Post, body: Body): Promise<Response> {
  const signIn = await post('otp', { ...body, create_user: false });
  const isUnknownAddress = signIn.status === 422;
  if (!isUnknownAddress || body.create_user === false) return signIn;

  const signUp = await post('signup', { ...body, password: `${randomUUID()}Aa!` });
  return signUp.ok ? Response.json({}) : signUp;
}

const mends = new Map([
  ['/auth/v1/verify', verify],
  ['/auth/v1/otp', sendCode],
]);

/** Makes sign-in by e-mailed code work as on hosted Auth, out of requests that Lite gets right. */
export function withEmailCodes(lite: Handler): Handler {
  return async (request) => {
    const { origin, pathname, search } = new URL(request.url);
    const mend = request.method === 'POST' && mends.get(pathname);
    if (!mend) return lite(request);

    const headers = new Headers(request.headers);
    headers.delete('content-length');
    const send = async (path: string, body: string) =>
      lite(new Request(`${origin}/auth/v1/${path}${search}`, { method: 'POST', headers, body }));

    const text = await request.text();
    const body = parseObject(text);
    // Lite has its own answer to a malformed body.
    if (!body) return send(pathname.replace('/auth/v1/', ''), text);
    return mend((path, mended) => send(path, JSON.stringify(mended)), body);
  };
}

function parseObject(text: string): Body | undefined {
  try {
    const value = JSON.parse(text);
    return value?.constructor === Object ? value : undefined;
  } catch {
    return undefined;
  }
}
