import { queryOptions } from '@tanstack/react-query';
import { supabase } from '@/shared/data/supabase';
import { unwrap, unwrapChanged } from '@/shared/data/unwrap';
import type { Database } from '@/shared/database.types';
import { live } from '@/shared/live/live';

/** A row of the view `salon_team`, whose generated type makes every column nullable. */
export interface Stylist {
  id: string;
  name: string;
  title: string | null;
  photo_path: string | null;
  color: string;
  is_bookable: boolean;
  weekly_hours: unknown;
  user_id: string | null;
  phone: string | null;
  email: string | null;
  invited_email: string | null;
}

export const salonTeamQuery = (businessId: string) =>
  queryOptions({
    queryKey: ['salon-team', businessId],
    queryFn: () =>
      unwrap(
        supabase
          .from('salon_team')
          .select<string, Stylist>('*')
          .eq('business_id', businessId)
          .order('position')
          .order('name'),
      ),
    staleTime: 10_000,
    ...live('salon_staff', 'team'),
  });

/** The members who have a seat in the salon. */
export const salonLoginsQuery = (businessId: string) =>
  queryOptions({
    queryKey: ['salon-logins', businessId],
    queryFn: () =>
      unwrap(
        supabase
          .from('team')
          .select<string, { user_id: string; full_name: string | null; email: string }>(
            'user_id, full_name, email',
          )
          .eq('business_id', businessId)
          .contains('modules', ['salon'])
          .order('full_name'),
      ),
  });

export const saveStylist = (person: Database['public']['Functions']['save_salon_staff']['Args']) =>
  unwrap(supabase.rpc('save_salon_staff', person));

export const removeStylist = (id: string) =>
  unwrapChanged(supabase.from('team_members').delete().eq('id', id).select('id'));

export const setAvatar = (staff_id: string, path: string | null) =>
  unwrap(supabase.rpc('set_salon_avatar', { staff_id, path: path ?? undefined }));

export const setSkills = (business_id: string, staff_or_service_id: string, other_ids: string[]) =>
  unwrap(supabase.rpc('set_salon_skills', { business_id, staff_or_service_id, other_ids }));

export const inviteStylist = (
  invitation: Database['public']['Functions']['invite_salon_staff']['Args'],
) => unwrap(supabase.rpc('invite_salon_staff', invitation));

export const linkStylist = (staff_id: string, user_id?: string) =>
  unwrap(supabase.rpc('link_salon_staff', { staff_id, user_id }));
