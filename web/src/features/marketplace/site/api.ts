import { queryOptions } from '@tanstack/react-query';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Tables } from '@/shared/database.types';

export const siteSettingsQuery = queryOptions({
  queryKey: ['site-settings'],
  queryFn: () => unwrap(supabase.from('public_settings').select().single()),
  staleTime: 60_000,
});

export const pageLinksQuery = queryOptions({
  queryKey: ['page-links'],
  queryFn: () =>
    unwrap(
      supabase
        .from('site_pages')
        .select('slug, title_vi, title_en')
        .eq('is_published', true)
        .order('created_at')
        .order('slug'),
    ),
  staleTime: 60_000,
});

export const contentPageQuery = (slug: string) =>
  queryOptions({
    queryKey: ['content-page', slug],
    queryFn: () =>
      unwrap(
        supabase
          .from('site_pages')
          .select()
          .eq('slug', slug)
          .eq('is_published', true)
          .maybeSingle(),
      ),
  });

export const myAnnouncementsQuery = (userId?: string) =>
  queryOptions({
    queryKey: ['my-announcements', userId],
    queryFn: async () =>
      (await unwrap(
        supabase
          .from('my_announcements')
          .select()
          .order('starts_on', { ascending: false })
          .order('id'),
      )) as Tables<'announcements'>[],
    staleTime: 60_000,
  });
