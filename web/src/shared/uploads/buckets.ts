import { supabase } from '../data/supabase';

export type Bucket =
  'avatars' | 'business-logos' | 'business-gallery' | 'restaurant-dishes' | 'shop-pictures';

/** The buckets are public, so this makes no request. */
export const pictureUrl = (bucket: Bucket, path?: string | null) =>
  path ? supabase.storage.from(bucket).getPublicUrl(path).data.publicUrl : undefined;
