import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { anyContains } from '@/shared/data/filters';
import { fetchPage } from '@/shared/data/paging';
import { supabase } from '@/shared/data/supabase';
import { unwrap, unwrapChanged } from '@/shared/data/unwrap';
import type { Tables, TablesInsert, TablesUpdate } from '@/shared/database.types';

export type Post = Tables<'platform_posts'>;
export const shelves = ['all', 'published', 'draft', 'bin'] as const;

const posts = () => supabase.from('platform_posts');

export const postsQuery = (shelf: (typeof shelves)[number], search: string, page: number) =>
  queryOptions({
    queryKey: ['platform-posts', shelf, search, page],
    queryFn() {
      let query = posts()
        .select('*', { count: 'exact' })
        .eq('is_binned', shelf === 'bin')
        .order('created_at', { ascending: false })
        .order('id');
      if (shelf === 'published' || shelf === 'draft') query = query.eq('status', shelf);
      return fetchPage(search ? query.or(anyContains(['title'], search)) : query, page);
    },
    placeholderData: keepPreviousData,
  });

// A trigger makes the slug, which the generated type cannot know.
export const createPost = (post: Omit<TablesInsert<'platform_posts'>, 'slug'>) =>
  unwrap(posts().insert(post as TablesInsert<'platform_posts'>));

export const updatePost = (id: string, changes: TablesUpdate<'platform_posts'>) =>
  unwrapChanged(posts().update(changes).eq('id', id).select('id'));

export const erasePost = (id: string) => unwrapChanged(posts().delete().eq('id', id).select('id'));
