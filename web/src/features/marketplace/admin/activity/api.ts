import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { anyContains } from '@/shared/data/filters';
import { fetchPage } from '@/shared/data/paging';
import { supabase } from '@/shared/data/supabase';

export const subjects = [
  'all',
  'registrations',
  'businesses',
  'admin_users',
  'invitations',
  'profiles',
  'reviews',
  'payments',
  'refunds',
  'write_offs',
  'platform_posts',
] as const;

export const activityQuery = (subject: (typeof subjects)[number], search: string, page: number) =>
  queryOptions({
    queryKey: ['activity', subject, search, page],
    queryFn() {
      let query = supabase
        .from('activity_log')
        .select('*', { count: 'exact' })
        .order('created_at', { ascending: false })
        .order('id', { ascending: false });
      if (subject !== 'all') query = query.eq('entity', subject);
      if (search) query = query.or(anyContains(['label', 'actor_email'], search));
      return fetchPage(query, page);
    },
    placeholderData: keepPreviousData,
  });
