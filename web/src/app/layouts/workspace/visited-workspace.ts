import { queryOptions } from '@tanstack/react-query';
import { accessRefresh, fetchAccess } from '../../../shared/access/my-access';
import { accessKey } from '../../../shared/data/query-client';
import { supabase } from '../../../shared/data/supabase';
import { unwrap } from '../../../shared/data/unwrap';

/** A business that the caller neither owns nor works in. Null unless they may visit it. */
export const visitedWorkspaceQuery = (slug: string) =>
  queryOptions({
    queryKey: [accessKey, 'visit', slug],
    async queryFn() {
      const business = await unwrap(
        supabase.from('businesses').select('id').eq('slug', slug).maybeSingle(),
      );
      return (business && (await fetchAccess(business.id)).businesses[0]) ?? null;
    },
    ...accessRefresh,
  });
