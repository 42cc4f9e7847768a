import { forward } from '../process/forward.ts';
import type { Handler } from '../process/serve.ts';

const functionsPrefix = '/functions/v1';

/** Offers the four public APIs and nothing else: Lite's /_system shows the schema without a key. */
export function createGateway(lite: Handler, functionsPort: number): Handler {
  return (request) => {
    const { pathname } = new URL(request.url);
    if (/^\/(rest|auth|storage)\/v1(\/|$)/.test(pathname)) return lite(request);
    if (pathname.startsWith(`${functionsPrefix}/`)) {
      return forward(request, functionsPort, pathname.slice(functionsPrefix.length));
    }
    return Response.json({ message: 'no Route matched with those values' }, { status: 404 });
  };
}
