import { z } from 'zod';
import { unwrap } from './database.ts';
import { permissionDenied } from './errors.ts';
import { serveUserAction, type UserAction } from './user-action.ts';

interface AdminAction<Body> extends Omit<UserAction<Body>, 'authorize'> {
  capability: string;
}

const access = z.object({ capabilities: z.record(z.string(), z.string()) });

/** Serves an action of the platform team, to those who hold its capability. */
export function serveAdminAction<Body>({ capability, ...action }: AdminAction<Body>) {
  serveUserAction({
    ...action,
    async authorize({ client }) {
      const { capabilities } = access.parse(await unwrap(client.rpc('my_access')));
      if (!capabilities[capability]) throw permissionDenied(capability);
    },
  });
}
