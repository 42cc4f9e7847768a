import { queryOptions } from '@tanstack/react-query';
import { rpcOnce } from '@/shared/data/once';
import { supabase } from '@/shared/data/supabase';
import type { DataOf } from '@/shared/data/types';
import { unwrap } from '@/shared/data/unwrap';
import { live } from '@/shared/live/live';
import type { OrderStatus, PaymentMethod, PaymentState, ReturnState } from '../names';
import type { OrderSums } from '../Sums';

/** A row of the view `shop_order_list`, whose generated type cannot tell what is never null. */
export interface Order extends OrderSums {
  id: string;
  business_id: string;
  reference: string;
  status: OrderStatus;
  return_state: ReturnState | null;
  payment_method: PaymentMethod;
  payment_state: PaymentState;
  buyer_id: string | null;
  customer_link_id: string | null;
  assignee_id: string | null;
  recipient_name: string | null;
  phone: string | null;
  province_code: string;
  ward: string | null;
  street: string | null;
  note: string | null;
  paid: number;
  refunded: number;
  goodwill: number;
  written_off: number;
  due: number;
  owed: number;
  refund_pending: number;
  is_refunded: boolean;
  pay_token: string | null;
  pay_by: string | null;
  confirm_by: string | null;
  is_test: boolean;
  is_returnable: boolean;
  created_at: string;
  return_by: string | null;
  summary: string;
  /** Null for a buyer once the business is no longer listed. */
  business_name: string | null;
  business_slug: string | null;
  time_zone: string | null;
}

export const selectOrders = (view: 'shop_order_list' | 'shop_office_orders' = 'shop_order_list') =>
  supabase
    .from(view)
    .select<string, Order>('*', { count: 'exact' })
    .order('created_at', { ascending: false })
    .order('id');

/** `whose` keeps a member's own purchases and their shop's orders each on its own pages. */
export const orderQuery = (id: string, whose: { buyer_id: string } | { business_id: string }) =>
  queryOptions({
    queryKey: ['shop-order', id, whose],
    async queryFn() {
      const [order, lines, steps] = await Promise.all([
        unwrap(
          selectOrders()
            .match({ id, ...whose })
            .maybeSingle(),
        ),
        unwrap(
          supabase
            .from('shop_order_lines')
            .select('id, name, label, sku, price, quantity')
            .eq('order_id', id)
            .order('position'),
        ),
        unwrap(supabase.from('shop_order_steps').select().eq('order_id', id).order('id')),
      ]);
      return order && { ...order, lines, steps };
    },
    ...live('shop_orders'),
  });

export type WholeOrder = NonNullable<DataOf<typeof orderQuery>>;

export const isCancellable = ({ status }: Order) => status === 'pending' || status === 'confirmed';

/** It is paid in advance, and may not leave the shop yet. */
export const awaitsPayment = (order: Order) =>
  isCancellable(order) && order.payment_method !== 'cod' && order.due > 0;

export const cancelOrder = (order_id: string, note: string, seen_status?: OrderStatus) =>
  rpcOnce('cancel_shop_order', { order_id, note, seen_status });
