import { queryOptions } from '@tanstack/react-query';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Tables } from '@/shared/database.types';

export type HomeSection = Tables<'home_sections'>;

export const visibleSectionsQuery = queryOptions({
  queryKey: ['visible-home-sections'],
  queryFn: () =>
    unwrap(
      supabase.from('home_sections').select().eq('is_visible', true).order('position').order('key'),
    ),
});

/** A section's words in the reader's language. */
export interface Words {
  title: string;
  subtitle: string | null;
}
