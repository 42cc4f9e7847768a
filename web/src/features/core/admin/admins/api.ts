import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { anyContains } from '@/shared/data/filters';
import { invoke } from '@/shared/data/invoke';
import { fetchPage } from '@/shared/data/paging';
import { deleteRow, updateRow } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import type { RowOf } from '@/shared/data/types';
import { unwrap } from '@/shared/data/unwrap';
import { selectPendingInvitations } from '../../invitations/api';
import type { AdminRole } from '../../roles';
import type { Flags } from '../flags';

export const adminsQuery = (search: string, page: number) =>
  queryOptions({
    queryKey: ['admins', search, page],
    queryFn() {
      const query = supabase
        .from('admin_users')
        .select('id, user_id, email, role, permissions, is_locked, profiles(full_name)', {
          count: 'exact',
        })
        .order('role')
        .order('email');
      return fetchPage(search ? query.or(anyContains(['email'], search)) : query, page);
    },
    placeholderData: keepPreviousData,
  });

export type Admin = RowOf<typeof adminsQuery>;

export const adminInvitationsQuery = (search: string, page: number) =>
  queryOptions({
    queryKey: ['admin-invitations', search, page],
    queryFn() {
      const query = selectPendingInvitations('admin');
      return fetchPage(search ? query.or(anyContains(['email'], search)) : query, page);
    },
    placeholderData: keepPreviousData,
  });

export type Presets = Record<AdminRole, Flags>;

export const presetsQuery = queryOptions({
  queryKey: ['admin-presets'],
  async queryFn() {
    const rows = await unwrap(supabase.from('admin_presets').select('role, permissions'));
    return Object.fromEntries(rows.map((row) => [row.role, row.permissions])) as Presets;
  },
});

export const inviteAdmin = (invitation: { email: string; role: AdminRole; permissions: Flags }) =>
  invoke('create-admin-user', invitation);

export const setAdminLocked = (id: string, is_locked: boolean) =>
  updateRow('admin_users', id, { is_locked });

export const removeAdmin = (id: string) => deleteRow('admin_users', id);
