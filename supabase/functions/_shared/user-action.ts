import type { z } from 'zod';
import { readBody } from './body.ts';
import { type Caller, requireUser } from './caller.ts';
import { type Client, serviceClient } from './database.ts';
import { ApiError } from './errors.ts';
import { deliverMail } from './mail/deliver.ts';
import { inBackground, serve } from './serve.ts';

export interface UserAction<Body> {
  name: string;
  /** Runs before the body is read. The SQL call checks again, in the transaction that writes. */
  authorize?(caller: Caller): Promise<void>;
  body: z.ZodType<Body>;
  /** The business in whose log a refusal belongs. */
  businessOf?(
    service: Client,
    body: NoInfer<Body>,
  ): Promise<string | undefined> | string | undefined;
  run(service: Client, actorId: string, body: Body, request: Request): Promise<unknown>;
}

/** Serves an action of a signed-in user: authenticate, authorise, validate, write, send mail. */
export function serveUserAction<Body>(action: UserAction<Body>) {
  serve('POST', async (request) => {
    const caller = await requireUser(request);
    const service = serviceClient();
    let body: Body | undefined;
    try {
      await action.authorize?.(caller);
      body = await readBody(request, action.body);
      const result = await action.run(service, caller.id, body, request);
      inBackground(deliverMail(service));
      return result;
    } catch (error) {
      if (error instanceof ApiError && error.status === 403) {
        // The refusal rolled its own transaction back. Failing to record it must not hide it.
        await service.rpc('record_refusal', {
          actor_id: caller.id,
          action: action.name,
          permission: error.details ?? undefined,
          business_id: body === undefined ? undefined : await action.businessOf?.(service, body),
        });
      }
      throw error;
    }
  });
}
