import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { fetchPage } from '@/shared/data/paging';
import { deleteRow, insertOnce } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Tables, TablesInsert } from '@/shared/database.types';
import { isId } from '@/shared/routing/is-id';

export type Post = Tables<'business_posts'>;

export const postStatuses = ['all', 'published', 'draft'] as const;

export const ownPostsQuery = (
  businessId: string,
  status: (typeof postStatuses)[number],
  page: number,
) =>
  queryOptions({
    queryKey: ['own-posts', businessId, status, page],
    queryFn() {
      const query = supabase
        .from('business_posts')
        .select('id, title, summary, status, published_at', { count: 'exact' })
        .eq('business_id', businessId)
        .order('created_at', { ascending: false })
        .order('id');
      return fetchPage(status === 'all' ? query : query.eq('status', status), page);
    },
    placeholderData: keepPreviousData,
  });

export const ownPostQuery = (businessId: string, id: string) =>
  queryOptions({
    queryKey: ['own-post', businessId, id],
    queryFn: async () =>
      isId(id)
        ? unwrap(
            supabase
              .from('business_posts')
              .select()
              .eq('business_id', businessId)
              .eq('id', id)
              .maybeSingle(),
          )
        : null,
    // The form starts from this row, so a copy from an earlier visit must not stand in for it.
    gcTime: 0,
  });

export const createPost = (post: TablesInsert<'business_posts'>) =>
  insertOnce('business_posts', post);

export const deletePost = (id: string) => deleteRow('business_posts', id);
