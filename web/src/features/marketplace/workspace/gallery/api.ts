import { queryOptions } from '@tanstack/react-query';
import { deleteRow, insertUnder } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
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
  insertUnder('gallery_photos', { business_id, path }, {});

export async function deletePhoto({ id, path }: Photo) {
  await deleteRow('gallery_photos', id);
  await removePicture('business-gallery', path);
}
