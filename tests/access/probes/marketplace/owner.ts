import { some, tableProbes } from '../../harness/fixtures.ts';
import type { Probe } from '../../harness/scene.ts';

export const ownerProbes: Record<string, Probe[]> = {
  manage_own_business: [
    {
      does: 'edits an inactive business',
      hasLine: true,
      async run({ db, as, businessId }) {
        await db`update businesses set status = 'inactive' where id = ${businessId}`;
        await as`update businesses set description = 'Probe' where id = ${businessId}`;
        return some(await db`select 1 from businesses where description = 'Probe'`);
      },
    },
  ],
  manage_services: Object.values(
    tableProbes({
      table: 'services',
      hasLine: true,
      row: ({ businessId }) => ({
        business_id: businessId,
        name: 'Probe',
        price: 1000,
        is_published: false,
      }),
      change: { price: 2000 },
    }),
  ),
};
