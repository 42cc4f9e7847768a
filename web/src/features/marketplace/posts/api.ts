import { queryOptions } from '@tanstack/react-query';
import { fetchPage, type Page } from '@/shared/data/paging';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { isId } from '@/shared/routing/is-id';

export const postsPerPage = 12;

/** What a card shows of a post, whether the platform's or a business's. */
export interface Teaser {
  to: string;
  title: string;
  summary: string | null;
  published_at: string | null;
  author: string;
}

export const blogQuery = (page: number, size = postsPerPage) =>
  queryOptions({
    queryKey: ['blog', page, size],
    async queryFn(): Promise<Page<Teaser>> {
      const { rows, total } = await fetchPage(
        supabase
          .from('platform_posts')
          .select('slug, title, summary, published_at', { count: 'exact' })
          .eq('status', 'published')
          .eq('is_binned', false)
          .order('published_at', { ascending: false })
          .order('id'),
        page,
        size,
      );
      return {
        total,
        rows: rows.map((post) => ({ ...post, to: `/blog/${post.slug}`, author: 'Tiệm' })),
      };
    },
  });

export const blogPostQuery = (slug: string) =>
  queryOptions({
    queryKey: ['blog-post', slug],
    queryFn: () =>
      unwrap(
        supabase
          .from('platform_posts')
          .select('title, summary, body, published_at')
          .eq('slug', slug)
          .eq('status', 'published')
          .eq('is_binned', false)
          .maybeSingle(),
      ),
  });

/** Of one business, or of all. */
export const businessBlogQuery = (slug: string | null, page: number, size = postsPerPage) =>
  queryOptions({
    queryKey: ['business-blog', slug, page, size],
    async queryFn(): Promise<Page<Teaser>> {
      let query = supabase
        .from('business_posts')
        .select('id, title, summary, published_at, businesses!inner(slug, name)', {
          count: 'exact',
        })
        .eq('status', 'published')
        .eq('businesses.status', 'active')
        .order('published_at', { ascending: false })
        .order('id');
      if (slug) query = query.eq('businesses.slug', slug);
      const { rows, total } = await fetchPage(query, page, size);
      return {
        total,
        rows: rows.map(({ businesses, ...post }) => ({
          ...post,
          to: `/b/${businesses.slug}/posts/${post.id}`,
          author: businesses.name,
        })),
      };
    },
  });

export const businessPostQuery = (slug: string, id: string) =>
  queryOptions({
    queryKey: ['business-post', slug, id],
    queryFn: async () =>
      isId(id)
        ? unwrap(
            supabase
              .from('business_posts')
              .select('title, summary, body, published_at, businesses!inner(name, time_zone)')
              .eq('id', id)
              .eq('status', 'published')
              .eq('businesses.slug', slug)
              .eq('businesses.status', 'active')
              .maybeSingle(),
          )
        : null,
  });
