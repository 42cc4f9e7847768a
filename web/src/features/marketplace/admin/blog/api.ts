import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { anyContains } from '@/shared/data/filters';
import { fetchPage } from '@/shared/data/paging';
import { deleteRow, insertOnce, updateRow } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import type { Tables, TablesInsert } from '@/shared/database.types';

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
  insertOnce('platform_posts', post as TablesInsert<'platform_posts'>);

export const setBinned = (id: string, is_binned: boolean) =>
  updateRow('platform_posts', id, { is_binned });

/** Not one that somebody has restored meanwhile. */
export const erasePost = (id: string) => deleteRow('platform_posts', id, { is_binned: true });
