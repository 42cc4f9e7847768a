import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { fetchPage } from '@/shared/data/paging';
import { deleteRow, insertOnce } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Tables, TablesInsert } from '@/shared/database.types';

export type HomeSection = Tables<'home_sections'>;
export type SitePage = Tables<'site_pages'>;

export const sectionsQuery = queryOptions({
  queryKey: ['all-home-sections'],
  queryFn: () => unwrap(supabase.from('home_sections').select().order('position')),
});

const pages = () => supabase.from('site_pages');

export const pagesQuery = (page: number) =>
  queryOptions({
    queryKey: ['all-site-pages', page],
    queryFn: () =>
      fetchPage(pages().select('*', { count: 'exact' }).order('created_at').order('id'), page),
    placeholderData: keepPreviousData,
  });

// A trigger makes the slug, which the generated type cannot know.
export const createPage = (fields: Omit<TablesInsert<'site_pages'>, 'slug'>) =>
  insertOnce('site_pages', fields as TablesInsert<'site_pages'>);

export const deletePage = (id: string) => deleteRow('site_pages', id);
