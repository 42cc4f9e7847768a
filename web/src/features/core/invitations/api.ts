import { queryOptions } from '@tanstack/react-query';
import { supabase } from '../../../shared/data/supabase';
import { unwrap } from '../../../shared/data/unwrap';
import type { Enums } from '../../../shared/database.types';
import type { Localized } from '../../../shared/i18n/texts';
import type { AdminRole } from '../roles';

export interface Invitation {
  kind: Enums<'invitation_kind'>;
  state: Enums<'invitation_state'>;
  email: string;
  business_name: string | null;
  admin_role: AdminRole | null;
  roles: Localized[];
  expires_at: string;
}

export const invitationQuery = (token: string) =>
  queryOptions({
    queryKey: ['invitation', token],
    queryFn: async () =>
      (await unwrap(supabase.rpc('preview_invitation', { token }))) as unknown as Invitation,
  });

/** Resolves to the page where the new rights can be used. */
export async function acceptInvitation(token: string): Promise<string> {
  const accepted = await unwrap(supabase.rpc('accept_invitation', { token }));
  const { kind, slug } = accepted as { kind: Invitation['kind']; slug: string | null };
  if (kind === 'admin') return '/admin';
  return kind === 'customer' ? `/b/${slug}` : `/w/${slug}`;
}

/** A row of the view `pending_invitations`, whose generated type makes every column nullable. */
export interface PendingInvitation {
  id: string;
  email: string;
  business_id: string | null;
  admin_role: AdminRole | null;
  role_ids: string[] | null;
  branch_id: string | null;
  expires_at: string;
  state: 'open' | 'expired' | 'void';
}

export const selectPendingInvitations = (kind: Invitation['kind']) =>
  supabase
    .from('pending_invitations')
    .select<string, PendingInvitation>('*', {
      count: 'exact',
    })
    .eq('kind', kind)
    .order('created_at', { ascending: false })
    .order('id');

export const resendInvitation = (id: string) =>
  unwrap(supabase.rpc('resend_invitation', { invitation_id: id }));

export const revokeInvitation = (id: string) =>
  unwrap(supabase.rpc('revoke_invitation', { invitation_id: id }));
