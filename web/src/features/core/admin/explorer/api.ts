import { queryOptions } from '@tanstack/react-query';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { isId } from '@/shared/routing/is-id';
import type { User } from '../users/api';

/** A person and what they hold on the platform. Null if there is no such person. */
export const platformRightsQuery = (user_id: string) =>
  queryOptions({
    queryKey: ['platform-rights', user_id],
    async queryFn() {
      if (!isId(user_id)) return null;
      const [user, rights] = await Promise.all([
        unwrap(
          supabase.from('user_list').select<string, User>('*').eq('id', user_id).maybeSingle(),
        ),
        unwrap(supabase.rpc('platform_rights', { user_id })),
      ]);
      return user && { user, rights };
    },
  });
