import { queryOptions } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { rpcOnce } from '@/shared/data/once';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { Constants } from '@/shared/database.types';
import type { AdminRole } from '../roles';

const invitationSchema = z.object({
  kind: z.enum(Constants.public.Enums.invitation_kind),
  state: z.enum(Constants.public.Enums.invitation_state),
  email: z.string(),
  business_name: z.nullable(z.string()),
  admin_role: z.nullable(z.enum(Constants.public.Enums.admin_role)),
  roles: z.array(z.object({ vi: z.string(), en: z.string() })),
  expires_at: z.string(),
});
export type Invitation = z.infer<typeof invitationSchema>;

export const invitationQuery = (token: string) =>
  queryOptions({
    queryKey: ['invitation', token],
    queryFn: () => readJson(invitationSchema, supabase.rpc('preview_invitation', { token })),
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

export const resendInvitation = (id: string) => rpcOnce('resend_invitation', { invitation_id: id });

export const revokeInvitation = (id: string) =>
  unwrap(supabase.rpc('revoke_invitation', { invitation_id: id }));
