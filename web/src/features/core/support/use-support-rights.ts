import { queryOptions, useQuery } from '@tanstack/react-query';
import { permissionsFrom } from '@/shared/access/permissions';
import { constant } from '@/shared/data/query-client';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Duty } from '@/shared/database.types';

const openToSupportQuery = queryOptions({
  queryKey: ['open-to-support'],
  queryFn: () =>
    unwrap(
      supabase
        .from('permissions')
        .select<string, { key: string; module: string; duties: { duty: Duty }[] }>(
          'key, module, duties:module_duties!module_duties_permission_fkey(duty)',
        )
        .eq('is_open_to_platform', true),
    ),
  ...constant,
});

/** What a session would give in a business with these trades. Nothing until that has arrived. */
export function useSupportRights(trades: string[], enabled = true) {
  const { data = [], isPending } = useQuery({ ...openToSupportQuery, enabled });
  const given = data.filter(({ module }) => trades.includes(module));
  const duties = given.flatMap((row) => row.duties.map(({ duty }) => duty));
  const { meets } = permissionsFrom(Object.fromEntries(given.map(({ key }) => [key, 'all'])), {
    // A session hands out no rights.
    support: duties.filter((duty) => duty !== 'team_assign'),
  });
  return { isPending, givesAny: given.length > 0, meets };
}
