import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { fetchPage } from '@/shared/data/paging';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { live } from '@/shared/live/live';

export const reviewFilters = ['all', 'unanswered', 'critical'] as const;

export const receivedReviewsQuery = (
  businessId: string,
  filter: (typeof reviewFilters)[number],
  page: number,
) =>
  queryOptions({
    queryKey: ['received-reviews', businessId, filter, page],
    queryFn() {
      let query = supabase
        .from('reviews')
        .select('*', { count: 'exact' })
        .eq('business_id', businessId)
        .order('created_at', { ascending: false })
        .order('id');
      if (filter === 'unanswered') query = query.is('reply', null).eq('is_hidden', false);
      if (filter === 'critical') query = query.lte('stars', 3);
      return fetchPage(query, page);
    },
    placeholderData: keepPreviousData,
    ...live('reviews'),
  });

export const replyToReview = (review_id: string, reply: string | null) =>
  unwrap(supabase.rpc('reply_to_review', { review_id, reply: reply ?? '' }));
