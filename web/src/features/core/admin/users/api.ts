import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { anyContains } from '@/shared/data/filters';
import { fetchPage } from '@/shared/data/paging';
import { readRow } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Tables } from '@/shared/database.types';
import type { AdminRole } from '../../roles';

/** A row of the view `user_list`, whose generated type makes every column nullable. */
export type User = Tables<'profiles'> & { admin_role: AdminRole | null };

export function fetchUsers(onlySuspended: boolean, search: string, page: number) {
  let query = supabase
    .from('user_list')
    .select<string, User>('*', { count: 'exact' })
    .order('created_at', { ascending: false })
    .order('id');
  if (onlySuspended) query = query.eq('is_suspended', true);
  const searched = ['search_text'];
  return fetchPage(search ? query.or(anyContains(searched, search, searched)) : query, page);
}

export const usersQuery = (onlySuspended: boolean, search: string, page: number) =>
  queryOptions({
    queryKey: ['users', onlySuspended, search, page],
    queryFn: () => fetchUsers(onlySuspended, search, page),
    placeholderData: keepPreviousData,
  });

type Details = Pick<User, 'full_name' | 'phone'>;

export const readDetails = (id: string): Promise<Details> =>
  readRow('profiles', id, 'full_name, phone');

export const editUser = (user_id: string, { full_name, phone }: Details, seen: Details) =>
  unwrap(
    supabase.rpc('edit_user', {
      user_id,
      full_name: full_name ?? undefined,
      phone: phone ?? undefined,
      seen,
    }),
  );

export const setUserSuspended = (user_id: string, is_suspended: boolean) =>
  unwrap(supabase.rpc('set_user_suspended', { user_id, is_suspended }));
