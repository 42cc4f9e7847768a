import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { loopback } from './ports.ts';
import type { Service } from './supervise.ts';

export type Handler = (request: Request) => Response | Promise<Response>;

export async function serve(port: number, handler: Handler): Promise<Service> {
  const server = createServer(getRequestListener(handler, { overrideGlobalObjects: false }));
  // Longer than any client keeps an idle connection, so that none is closed under a request.
  server.keepAliveTimeout = 10 * 60_000;
  await once(server.listen(port, loopback), 'listening');

  return {
    async stop() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
