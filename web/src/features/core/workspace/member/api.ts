import { queryOptions } from '@tanstack/react-query';
import type { Scope } from '@/shared/access/permissions';
import { actOn } from '@/shared/data/act-on';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Enums } from '@/shared/database.types';
import { live } from '@/shared/live/live';
import { isId } from '@/shared/routing/is-id';
import { selectMembers } from '../team/api';

export type Setting = Enums<'permission_setting'>;

export interface Right {
  module: string;
  permission: string;
  /** Null where something stands in the way, which `obstacle` then names. */
  scope: Scope | null;
  role_ids: string[];
  personal: Setting;
  obstacle: Enums<'right_obstacle'> | null;
  /** The granted permissions that bring this one with them. */
  implied_by: string[];
  /** The denied permissions without which this one cannot work. */
  needs_denied: string[];
}

/** A member and their rights, as far as the reader may see them. Null if there is no such member. */
export const memberQuery = (businessId: string, by: 'id' | 'user_id', id: string) =>
  queryOptions({
    queryKey: ['member', businessId, by, id],
    async queryFn() {
      if (!isId(id)) return null;
      const member = await unwrap(selectMembers(businessId).eq(by, id).maybeSingle());
      if (!member) return null;
      const rights: Right[] = await unwrap(supabase.rpc('member_rights', { member_id: member.id }));
      return { member, rights };
    },
    ...live('team'),
  });

// Without a module, each of these acts on the whole membership.

export const setRoles = (
  member_id: string,
  module: string,
  role_ids: string[],
  seen_role_ids: string[],
) => unwrap(supabase.rpc('set_member_roles', { member_id, module, role_ids, seen_role_ids }));

export const setPermission = (member_id: string, permission: string, setting: Setting) =>
  actOn(
    'members',
    member_id,
    supabase.rpc('set_member_permission', { member_id, permission, setting }),
  );

export const setBranch = (member_id: string, branchId: string | null, module?: string) =>
  actOn(
    'members',
    member_id,
    supabase.rpc('set_member_branch', { member_id, branch_id: branchId ?? undefined, module }),
  );

export const setSuspended = (member_id: string, is_suspended: boolean, module?: string) =>
  actOn(
    'members',
    member_id,
    supabase.rpc('set_member_suspended', { member_id, is_suspended, module }),
  );

export const removeMember = (member_id: string, module?: string) =>
  actOn('members', member_id, supabase.rpc('remove_member', { member_id, module }));

export const leaveBusiness = (business_id: string) =>
  unwrap(supabase.rpc('leave_business', { business_id }));
