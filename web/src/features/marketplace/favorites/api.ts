import { queryOptions } from '@tanstack/react-query';
import { fetchAll } from '@/shared/data/paging';
import { supabase } from '@/shared/data/supabase';
import { toAppError } from '@/shared/errors/to-app-error';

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
  // Only somebody signed in needs it, so it stays out of the first load.
  const rows = await import('@/shared/data/rows');
  if (isFavorite) return rows.insertUnder('favorites', { business_id }, {});
  await rows.deleteRow('favorites', { business_id }).catch((error) => {
    if (toAppError(error).kind !== 'not_found') throw error;
  });
}
