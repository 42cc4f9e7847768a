import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { anyContains } from '@/shared/data/filters';
import { hasRows } from '@/shared/data/has-rows';
import { once } from '@/shared/data/once';
import { fetchPage } from '@/shared/data/paging';
import { deleteRow, insertUnder, readRow } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Tables, TablesUpdate } from '@/shared/database.types';
import { type Stored, updateSeen } from '@/shared/form/stored';
import { isId } from '@/shared/routing/is-id';
import { type Picture, saveWithPicture } from './picture';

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

const folders = { shop_banners: 'banners', shop_articles: 'articles' };
type Content = keyof typeof folders;
type WithPicture<Name extends Content> = TablesUpdate<Name> & { picture: Picture };

export function addContent<Name extends Content>(
  table: Name,
  business_id: string,
  { picture, ...row }: WithPicture<Name>,
) {
  // A file is known by its name and size, because each upload gives it a new path.
  const chosen = picture instanceof File ? [picture.name, picture.size] : picture;
  return once([table, business_id, row, chosen], async (id) => {
    if (
      await hasRows(
        supabase
          .from(table as Content)
          .select('id')
          .eq('id', id),
      )
    )
      return;
    await saveWithPicture(picture, `${business_id}/${folders[table]}`, (picture_path) =>
      insertUnder<Content>(table, id, { ...row, business_id, picture_path }),
    );
  });
}

export const storedContent =
  <Name extends Content, Typed, Values extends WithPicture<Name>>(
    table: Name,
    { id, business_id }: Banner | Article,
    typed: (row: Tables<Name>) => Typed,
  ): Stored<Typed, Values> =>
  async () => {
    const row = await readRow(table, id);
    const update = (changes: TablesUpdate<Content>) =>
      updateSeen<Content>(table, id, row as Banner | Article, changes);
    return {
      typed: typed(row),
      save: ({ changes: { picture, ...rest } }) =>
        picture === undefined
          ? update(rest)
          : saveWithPicture(picture, `${business_id}/${folders[table]}`, (picture_path) =>
              update({ ...rest, picture_path }),
            ),
    };
  };

export const deleteContent = (table: Content, id: string) => deleteRow(table, id);
