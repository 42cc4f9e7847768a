import { queryOptions } from '@tanstack/react-query';
import { fetchAll } from '@/shared/data/paging';
import { supabase } from '@/shared/data/supabase';
import { unwrap, unwrapChanged } from '@/shared/data/unwrap';

/** One request for all the hearts on a page. */
export const favoriteIdsQuery = (userId?: string) =>
  queryOptions({
    queryKey: ['favorite-ids', userId],
    async queryFn() {
      const rows = await fetchAll(() =>
        supabase.from('favorites').select('id:business_id').order('business_id'),
      );
      return rows.map(({ id }) => id);
    },
    enabled: userId !== undefined,
    staleTime: 60_000,
  });

export async function setFavorite(business_id: string, isFavorite: boolean) {
  const favorites = supabase.from('favorites');
  if (isFavorite) await unwrap(favorites.insert({ business_id }));
  else await unwrapChanged(favorites.delete().eq('business_id', business_id).select('business_id'));
}
