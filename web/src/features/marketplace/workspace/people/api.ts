import { queryOptions } from '@tanstack/react-query';
import { rpcOnce } from '@/shared/data/once';
import { deleteRow, updateRow } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import type { DataOf } from '@/shared/data/types';
import { unwrap } from '@/shared/data/unwrap';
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

const argumentsOf = ({ name, title, bio, phone, email }: Details) => ({
  name,
  title: title ?? undefined,
  bio: bio ?? undefined,
  phone: phone ?? undefined,
  email: email ?? undefined,
});

export const addPerson = (business_id: string, details: Details) =>
  rpcOnce('save_team_member', { business_id, ...argumentsOf(details) });

/** The RPC replaces the photo too, so `person` must have just been read. */
export const replacePerson = ({ id, business_id, photo_path }: ShownPerson, details: Details) =>
  unwrap(
    supabase.rpc('save_team_member', {
      business_id,
      team_member_id: id,
      photo_path: photo_path ?? undefined,
      ...argumentsOf(details),
    }),
  );

export const setPortrait = (id: string, photo_path: string | null) =>
  updateRow('team_members', id, { photo_path });

export async function deletePerson({ id, photo_path }: ShownPerson) {
  await deleteRow('team_members', id);
  await removePicture('business-gallery', photo_path);
}
