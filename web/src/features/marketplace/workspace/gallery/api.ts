import { queryOptions } from '@tanstack/react-query';
import { supabase } from '@/shared/data/supabase';
import { unwrap, unwrapChanged } from '@/shared/data/unwrap';
import type { Tables } from '@/shared/database.types';
import { removePicture } from '@/shared/uploads/upload';

export type Photo = Tables<'gallery_photos'>;

export const galleryQuery = (businessId: string) =>
  queryOptions({
    queryKey: ['gallery', businessId],
    queryFn: () =>
      unwrap(
        supabase
          .from('gallery_photos')
          .select()
          .eq('business_id', businessId)
          .order('position')
          .order('created_at'),
      ),
  });

export const addPhoto = (business_id: string, path: string) =>
  unwrap(supabase.from('gallery_photos').insert({ business_id, path }));

export const captionPhoto = (id: string, caption: string | null) =>
  unwrapChanged(supabase.from('gallery_photos').update({ caption }).eq('id', id).select('id'));

export async function deletePhoto({ id, path }: Photo) {
  await unwrapChanged(supabase.from('gallery_photos').delete().eq('id', id).select('id'));
  await removePicture('business-gallery', path);
}
