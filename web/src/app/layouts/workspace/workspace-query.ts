import { queryOptions } from '@tanstack/react-query';
import { accessRefresh, fetchWorkspaces } from '@/shared/access/my-access';
import { accessKey } from '@/shared/data/query-client';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';

const findId = async (slug: string) =>
  (await unwrap(supabase.from('businesses').select('id').eq('slug', slug).maybeSingle()))?.id;

/** The caller's rights in the open business. Null unless they may visit it. */
export const workspaceQuery = (slug: string, knownId?: string) =>
  queryOptions({
    queryKey: [accessKey, 'workspace', slug],
    async queryFn() {
      const id = knownId ?? (await findId(slug));
      return id ? ((await fetchWorkspaces(id))[0] ?? null) : null;
    },
    ...accessRefresh,
    // Nothing keeps them fresh once the workspace is closed.
    gcTime: 0,
  });
