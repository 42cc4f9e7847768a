import { queryOptions } from '@tanstack/react-query';
import { supabase } from '@/shared/data/supabase';
import type { DataOf } from '@/shared/data/types';
import { unwrap, unwrapChanged } from '@/shared/data/unwrap';
import { removePicture } from '@/shared/uploads/upload';

export const peopleQuery = (businessId: string) =>
  queryOptions({
    queryKey: ['shown-people', businessId],
    async queryFn() {
      const [people, contacts] = await Promise.all([
        unwrap(
          supabase
            .from('team_members')
            .select()
            .eq('business_id', businessId)
            .order('position')
            .order('id'),
        ),
        unwrap(supabase.from('team_member_contacts').select().eq('business_id', businessId)),
      ]);
      return people.map((person) => ({
        ...person,
        contacts: contacts.find(({ team_member_id }) => team_member_id === person.id),
      }));
    },
  });

export type ShownPerson = DataOf<typeof peopleQuery>[number];

type Details = { name: string } & Record<'title' | 'bio' | 'phone' | 'email', string | null>;

export const savePerson = (business_id: string, details: Details, person?: ShownPerson) =>
  unwrap(
    supabase.rpc('save_team_member', {
      business_id,
      team_member_id: person?.id,
      photo_path: person?.photo_path ?? undefined,
      name: details.name,
      title: details.title ?? undefined,
      bio: details.bio ?? undefined,
      phone: details.phone ?? undefined,
      email: details.email ?? undefined,
    }),
  );

export const setPortrait = (id: string, photo_path: string | null) =>
  unwrapChanged(supabase.from('team_members').update({ photo_path }).eq('id', id).select('id'));

export async function deletePerson({ id, photo_path }: ShownPerson) {
  await unwrapChanged(supabase.from('team_members').delete().eq('id', id).select('id'));
  await removePicture('business-gallery', photo_path);
}
