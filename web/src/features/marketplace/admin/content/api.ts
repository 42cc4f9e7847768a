import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { fetchPage } from '@/shared/data/paging';
import { supabase } from '@/shared/data/supabase';
import { unwrap, unwrapChanged } from '@/shared/data/unwrap';
import type { Tables, TablesInsert, TablesUpdate } from '@/shared/database.types';

export type HomeSection = Tables<'home_sections'>;
export type SitePage = Tables<'site_pages'>;

export const sectionsQuery = queryOptions({
  queryKey: ['all-home-sections'],
  queryFn: () => unwrap(supabase.from('home_sections').select().order('position')),
});

export const updateSection = (id: string, changes: TablesUpdate<'home_sections'>) =>
  unwrapChanged(supabase.from('home_sections').update(changes).eq('id', id).select('id'));

export const orderSections = (ids: string[]) =>
  unwrap(supabase.rpc('reorder', { list: 'home_sections', ids }));

const pages = () => supabase.from('site_pages');

export const pagesQuery = (page: number) =>
  queryOptions({
    queryKey: ['all-site-pages', page],
    queryFn: () =>
      fetchPage(pages().select('*', { count: 'exact' }).order('created_at').order('id'), page),
    placeholderData: keepPreviousData,
  });

// A trigger makes the slug, which the generated type cannot know.
export const savePage = async (fields: Omit<TablesInsert<'site_pages'>, 'slug'>, id?: string) =>
  id
    ? unwrapChanged(pages().update(fields).eq('id', id).select('id'))
    : unwrap(pages().insert(fields as TablesInsert<'site_pages'>));

export const deletePage = (id: string) => unwrapChanged(pages().delete().eq('id', id).select('id'));
