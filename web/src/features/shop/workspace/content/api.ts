import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { anyContains } from '@/shared/data/filters';
import { fetchPage } from '@/shared/data/paging';
import { supabase } from '@/shared/data/supabase';
import { unwrap, unwrapChanged } from '@/shared/data/unwrap';
import type { Tables } from '@/shared/database.types';
import { isId } from '@/shared/routing/is-id';

export type Banner = Tables<'shop_banners'>;
export type Article = Tables<'shop_articles'>;

const banners = () => supabase.from('shop_banners');
const articles = () => supabase.from('shop_articles');

/** A shop has no more of them than one page holds. */
export const bannersQuery = (business_id: string) =>
  queryOptions({
    queryKey: ['shop-banners', business_id],
    queryFn: () =>
      fetchPage(
        banners()
          .select('*', { count: 'exact' })
          .match({ business_id })
          .order('position')
          .order('title'),
        1,
      ),
  });

export const saveBanner = (
  business_id: string,
  row: Omit<Banner, 'id' | 'business_id'>,
  id?: string,
) =>
  unwrapChanged(
    (id ? banners().update(row).eq('id', id) : banners().insert({ business_id, ...row })).select(
      'id',
    ),
  );

export const articlesQuery = (business_id: string, search: string, page: number) =>
  queryOptions({
    queryKey: ['shop-articles', business_id, search, page],
    queryFn: () =>
      fetchPage(
        articles()
          .select('id, title, summary, picture_path, is_published, published_at', {
            count: 'exact',
          })
          .match({ business_id })
          .or(anyContains(['title'], search))
          .order('created_at', { ascending: false })
          .order('id'),
        page,
      ),
    placeholderData: keepPreviousData,
  });

export const articleQuery = (business_id: string, id: string) =>
  queryOptions({
    queryKey: ['shop-article', id],
    queryFn: async () =>
      isId(id) ? unwrap(articles().select().match({ business_id, id }).maybeSingle()) : null,
    // A form must not start from an older copy.
    gcTime: 0,
  });

type ArticleFields = Pick<Article, 'title' | 'summary' | 'body' | 'picture_path' | 'is_published'>;

export const saveArticle = (business_id: string, row: ArticleFields, id?: string) =>
  unwrapChanged(
    (id ? articles().update(row).eq('id', id) : articles().insert({ business_id, ...row })).select(
      'id',
    ),
  );

export const deleteContent = (table: 'shop_banners' | 'shop_articles', id: string) =>
  unwrapChanged(supabase.from(table).delete().eq('id', id).select('id'));
