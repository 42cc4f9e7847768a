import { some } from '../../harness/fixtures.ts';
import type { Probe } from '../../harness/scene.ts';

export const peopleProbes: Record<string, Probe[]> = {
  view_public_content: [
    {
      does: 'reads an active business with its services',
      run: async ({ as, businessId }) =>
        some(
          await as`select 1 from businesses b join services s on s.business_id = b.id where b.id = ${businessId}`,
        ),
    },
    {
      does: 'searches',
      run: async ({ as }) => some(await as`select 1 from search_businesses('toc dep')`),
    },
  ],
  manage_own_profile: [
    {
      does: 'reads their profile',
      run: async ({ as, userId }) => some(await as`select 1 from profiles where id = ${userId}`),
    },
    {
      does: 'edits their profile',
      async run({ db, as, userId }) {
        await as`update profiles set full_name = 'Probe' where id = ${userId}`;
        return some(await db`select 1 from profiles where full_name = 'Probe'`);
      },
    },
  ],
};
