import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { invoke } from '@/shared/data/invoke';
import { once, rpcOnce } from '@/shared/data/once';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';
import { failure, unwrap } from '@/shared/data/unwrap';
import { Constants } from '@/shared/database.types';
import type { Locale } from '@/shared/i18n/i18n';
import type { PaymentMethod } from '../names';
import { selectOrders } from '../orders/api';
import type { Item } from './items';

const lineSchema = z.object({
  variant_id: z.string(),
  quantity: z.number(),
  product_id: z.string(),
  name: z.string(),
  label: z.nullable(z.string()),
  sku: z.string(),
  price: z.number(),
  available: z.number(),
  picture_path: z.nullable(z.string()),
});
export type QuoteLine = z.infer<typeof lineSchema>;

/** The JSON of `quote_shop_cart()`, with the items that it was asked about and no longer sells. */
const quoteSchema = z.object({
  lines: z.array(lineSchema),
  subtotal: z.number(),
  discount: z.number(),
  shipping_fee: z.number(),
  total: z.number(),
  voucher_code: z.nullable(z.string()),
  voucher_problem: z.nullable(z.enum(Constants.public.Enums.shop_voucher_problem)),
  voucher_minimum: z.nullable(z.number()),
});
export type Quote = z.infer<typeof quoteSchema> & { withdrawn: string[] };

interface Cart {
  business_id: string;
  items: Item[];
  voucher_id?: string;
}

export const quoteQuery = (cart: Cart & { province_code?: string }) =>
  queryOptions({
    queryKey: ['shop-quote', cart],
    async queryFn(): Promise<Quote> {
      const quote = await readJson(quoteSchema, supabase.rpc('quote_shop_cart', cart));
      const quoted = quote.lines.map((line) => line.variant_id);
      const asked = cart.items.map((item) => item.variant_id);
      return { ...quote, withdrawn: asked.filter((id) => !quoted.includes(id)) };
    },
    enabled: cart.items.length > 0,
    placeholderData: keepPreviousData,
  });

export const canBeOrdered = ({ lines, withdrawn }: Quote) =>
  withdrawn.length === 0 && lines.every(({ quantity, available }) => quantity <= available);

export async function findVoucher(business_id: string, code: string) {
  const id: string | null = await unwrap(supabase.rpc('find_shop_voucher', { business_id, code }));
  if (!id) throw await failure({ code: 'PT404', message: 'shop_voucher_unknown' });
  return id;
}

/** Where the buyer last had something sent, from any shop. */
export const lastOrderQuery = (userId: string) =>
  queryOptions({
    queryKey: ['shop-last-order', userId],
    queryFn: () => unwrap(selectOrders().eq('buyer_id', userId).limit(1).maybeSingle()),
    gcTime: 0,
  });

const twinWindow = 2 * 60 * 60 * 1000;

/** A recent order of just these items. A cart stays full when the answer to its order is lost. */
export const twinOrderQuery = (business_id: string, buyer_id: string, items: Item[]) =>
  queryOptions({
    queryKey: ['shop-twin-order', business_id, buyer_id, items],
    async queryFn() {
      const since = new Date(Date.now() - twinWindow).toISOString();
      const recent = selectOrders().match({ business_id, buyer_id }).gte('created_at', since);
      const order = await unwrap(recent.neq('status', 'cancelled').limit(1).maybeSingle());
      if (!order) return null;
      const lines = await unwrap(
        supabase.from('shop_order_lines').select('variant_id, quantity').eq('order_id', order.id),
      );
      const isInCart = (line: Item) =>
        items.some(
          (item) => item.variant_id === line.variant_id && item.quantity === line.quantity,
        );
      return lines.length === items.length && lines.every(isInCart) ? order : null;
    },
    gcTime: 0,
  });

export const placeOrder = (
  order: Cart & {
    delivery: Record<string, string | null>;
    payment_method: PaymentMethod;
    seen_total: number;
  },
) => rpcOnce('place_shop_order', order);

/** Null where there is nothing to pay or VNPay cannot be reached. The order's page offers it again. */
export async function vnpayAddress(orderId: string, locale: Locale) {
  try {
    const { pay_token: token } = await unwrap(selectOrders().eq('id', orderId).single());
    if (!token) return null;
    const { url } = await once(['vnpay-create', token, locale], (idempotency_key) =>
      invoke<{ url: string }>('vnpay-create', { token, locale, idempotency_key }),
    );
    return url;
  } catch {
    return null;
  }
}
