import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { fetchPage } from '@/shared/data/paging';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Tables } from '@/shared/database.types';

export type Review = Tables<'reviews'>;

export const reviewsPerPage = 5;

export const publicReviewsQuery = (businessId: string, page: number) =>
  queryOptions({
    queryKey: ['public-reviews', businessId, page],
    queryFn: () =>
      fetchPage(
        supabase
          .from('reviews')
          .select('*', { count: 'exact' })
          .eq('business_id', businessId)
          .eq('is_hidden', false)
          .order('created_at', { ascending: false })
          .order('id'),
        page,
        reviewsPerPage,
      ),
    placeholderData: keepPreviousData,
  });

export const myReviewQuery = (userId: string, businessId: string) =>
  queryOptions({
    queryKey: ['my-review', userId, businessId],
    queryFn: () =>
      unwrap(
        supabase
          .from('reviews')
          .select()
          .eq('author_id', userId)
          .eq('business_id', businessId)
          .maybeSingle(),
      ),
  });

export const myReviewsQuery = (userId: string, page: number) =>
  queryOptions({
    queryKey: ['my-reviews', userId, page],
    queryFn: () =>
      fetchPage(
        supabase
          .from('reviews')
          .select('*, businesses(slug, name)', { count: 'exact' })
          .eq('author_id', userId)
          .order('created_at', { ascending: false })
          .order('id'),
        page,
      ),
    placeholderData: keepPreviousData,
  });
