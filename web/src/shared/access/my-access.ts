import { useQuery } from '@tanstack/react-query';
import { accessKey } from '../data/query-client';
import { supabase } from '../data/supabase';
import { unwrap } from '../data/unwrap';
import type { Enums } from '../database.types';
import { useUser } from '../session/session';
import type { Duties, Grants } from './permissions';

export interface Workspace {
  id: string;
  slug: string;
  name: string;
  status: Enums<'business_status'>;
  time_zone: string;
  modules: string[];
  branch_id: string | null;
  /** The caller's branch in each module where they have one. */
  branch_ids: Partial<Record<string, string>>;
  permissions: Grants;
  duties: Duties;
  /** The caller is here as a platform admin, not as the owner or a member. */
  is_platform: boolean;
}

/** The JSON of `my_access()`, which the generated types know only as `Json`. */
export interface Access {
  admin: { role: Enums<'admin_role'>; permissions: Record<string, boolean> } | null;
  capabilities: Grants;
  businesses: Workspace[];
}

export const fetchAccess = async (businessId?: string) =>
  (await unwrap(supabase.rpc('my_access', { business_id: businessId }))) as unknown as Access;

/** Rights can change under an open page. A refusal refetches them too: see the query client. */
export const accessRefresh = {
  staleTime: 10_000,
  refetchOnWindowFocus: 'always',
  refetchInterval: 30_000,
} as const;

export const useAccess = () =>
  useQuery({
    queryKey: [accessKey, useUser()?.id],
    queryFn: () => fetchAccess(),
    ...accessRefresh,
  });
