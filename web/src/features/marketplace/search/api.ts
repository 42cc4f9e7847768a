import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import type { Page } from '../../../shared/data/paging';
import { supabase } from '../../../shared/data/supabase';
import { unwrap } from '../../../shared/data/unwrap';

export const resultsPerPage = 12;

/** A row of `search_businesses`, whose generated type makes every column nullable. */
export interface Listing {
  id: string;
  slug: string;
  name: string;
  category: string;
  province_code: string;
  ward: string;
  min_price: number | null;
  services: string[];
  total_count: number;
}

export interface Search {
  q: string;
  category: string;
  province: string;
}

export const searchQuery = (search: Partial<Search>, page: number, size = resultsPerPage) =>
  queryOptions({
    queryKey: ['search', search, page, size],
    async queryFn(): Promise<Page<Listing>> {
      const rows = (await unwrap(
        supabase.rpc('search_businesses', {
          query: search.q,
          category: search.category || undefined,
          province_code: search.province || undefined,
          page,
          page_size: size,
        }),
      )) as Listing[];
      return { rows, total: rows[0]?.total_count ?? 0 };
    },
    placeholderData: keepPreviousData,
  });
