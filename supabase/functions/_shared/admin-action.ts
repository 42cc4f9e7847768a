import { z } from 'zod';
import { readBody } from './body.ts';
import { requireUser } from './caller.ts';
import { type Client, serviceClient, unwrap } from './database.ts';
import { ApiError, permissionDenied } from './errors.ts';
import { deliverMail } from './mail/deliver.ts';
import { inBackground, serve } from './serve.ts';

interface AdminAction<Body> {
  name: string;
  /** Asked before the body is read. The SQL call checks again, in the transaction that writes. */
  capability: string;
  body: z.ZodType<Body>;
  run(service: Client, actorId: string, body: Body): Promise<unknown>;
}

const access = z.object({ capabilities: z.record(z.string(), z.string()) });

/** Serves an action of the platform team: authenticate, authorise, validate, write, send mail. */
export function serveAdminAction<Body>(action: AdminAction<Body>) {
  serve('POST', async (request) => {
    const caller = await requireUser(request);
    const service = serviceClient();
    try {
      const { capabilities } = access.parse(await unwrap(caller.client.rpc('my_access')));
      if (!capabilities[action.capability]) throw permissionDenied(action.capability);

      const result = await action.run(service, caller.id, await readBody(request, action.body));
      inBackground(deliverMail(service));
      return result;
    } catch (error) {
      if (error instanceof ApiError && error.status === 403) {
        // The refusal rolled its own transaction back. Failing to record it must not hide it.
        await service.rpc('record_refusal', {
          actor_id: caller.id,
          action: action.name,
          permission: error.details ?? undefined,
        });
      }
      throw error;
    }
  });
}
