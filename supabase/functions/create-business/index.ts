import { z } from 'zod';
import { serveAdminAction } from '../_shared/admin-action.ts';
import { unwrap } from '../_shared/database.ts';
import { email, line } from '../_shared/fields.ts';

/** Lists a business and invites its owner. Needs `canManageBusinesses`. */
serveAdminAction({
  name: 'create-business',
  capability: 'manage_all_businesses',
  body: z.strictObject({
    owner_email: email,
    name: line(120),
    category: line(30),
    phone: line(40),
    email: email.or(z.literal('')).nullish(),
    province_code: line(2),
    ward: line(80),
    street: line(200),
    modules: z.array(line(30)).max(20).default([]),
    idempotency_key: z.uuid().optional(),
  }),
  run: (service, actor_id, { owner_email, modules, idempotency_key, ...listing }) =>
    unwrap(
      service.rpc('create_business', { actor_id, owner_email, listing, modules, idempotency_key }),
    ),
});
