import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { fetchPage } from '../../../shared/data/paging';
import { supabase } from '../../../shared/data/supabase';
import { unwrap } from '../../../shared/data/unwrap';
import type { Tables } from '../../../shared/database.types';
import { isId } from '../../../shared/routing/is-id';
import type { Amounts } from '../../payments/vnpay-amounts';
import type { PaymentMethod } from '../names';

type Banner = Pick<
  Tables<'shop_banners'>,
  'id' | 'title' | 'subtitle' | 'picture_path' | 'category_id'
>;

/** The JSON of `shop_front()`, which the generated types know only as `Json`. */
export interface Shop {
  id: string;
  slug: string;
  name: string;
  description: string | null;
  province_code: string;
  time_zone: string;
  is_paused: boolean;
  pause_message: string | null;
  shipping_fee: number;
  local_shipping_fee: number | null;
  free_shipping_from: number | null;
  return_days: number;
  payment_hours: number;
  low_stock_level: number;
  methods: PaymentMethod[];
  vnpay_amounts: Amounts;
  categories: { id: string; name: string }[];
  banners: Banner[];
}

export interface ShopProps {
  shop: Shop;
}

export const shopQuery = (slug: string) =>
  queryOptions({
    queryKey: ['shop-front', slug],
    queryFn: async () => (await unwrap(supabase.rpc('shop_front', { slug }))) as unknown as Shop,
  });

export interface Card {
  id: string;
  name: string;
  price: number;
  list_price: number | null;
  has_price_range: boolean;
  is_in_stock: boolean;
  picture_path: string | null;
}

export const sorts = ['newest', 'cheapest', 'dearest'] as const;

interface Browsing {
  query?: string;
  category_id?: string;
  sort?: (typeof sorts)[number];
  page?: number;
  size: number;
}

/** What is sold out comes last. */
export const cardsQuery = (business_id: string, browsing: Browsing) =>
  queryOptions({
    queryKey: ['shop-cards', business_id, browsing],
    queryFn() {
      const { sort = 'newest', page = 1, size, ...filters } = browsing;
      const cards = supabase
        .rpc('browse_shop', { business_id, ...filters }, { count: 'exact' })
        .select<string, Card>('*')
        .order('is_in_stock', { ascending: false })
        .order(sort === 'newest' ? 'created_at' : 'price', { ascending: sort === 'cheapest' })
        .order('id');
      return fetchPage(cards, page, size);
    },
    placeholderData: keepPreviousData,
  });

export interface Variant {
  id: string;
  label: string | null;
  sku: string;
  price: number;
  list_price: number | null;
  /** Told up to 99. */
  available: number;
  picture_path: string | null;
}

export interface Product {
  id: string;
  name: string;
  description: string | null;
  category_id: string | null;
  pictures: string[];
  variants: [Variant, ...Variant[]];
}

export const productQuery = (business_id: string, product_id: string) =>
  queryOptions({
    queryKey: ['shop-product-page', product_id],
    async queryFn() {
      if (!isId(product_id)) return null;
      const page = await unwrap(supabase.rpc('shop_product_page', { business_id, product_id }));
      return page as unknown as Product;
    },
  });

/** Staff can read drafts too, and the storefront looks the same to everyone. */
const published = (business_id: string) => ({ business_id, is_published: true });

export const articlesQuery = (businessId: string, page: number, size: number) =>
  queryOptions({
    queryKey: ['shop-published-articles', businessId, page, size],
    queryFn: () =>
      fetchPage(
        supabase
          .from('shop_articles')
          .select('id, title, summary, picture_path', { count: 'exact' })
          .match(published(businessId))
          .order('published_at', { ascending: false })
          .order('id'),
        page,
        size,
      ),
    placeholderData: keepPreviousData,
  });

export const articleQuery = (businessId: string, id: string) =>
  queryOptions({
    queryKey: ['shop-published-article', id],
    async queryFn() {
      const filters = { id, ...published(businessId) };
      return isId(id)
        ? unwrap(supabase.from('shop_articles').select().match(filters).maybeSingle())
        : null;
    },
  });
