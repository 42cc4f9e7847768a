import { queryOptions } from '@tanstack/react-query';
import { supabase } from '../../../shared/data/supabase';
import { unwrap } from '../../../shared/data/unwrap';
import { live } from '../../../shared/live/live';
import { readJson } from '../read-json';
import type { OrderStatus } from '../states';

export interface Portion {
  name: string;
  options: string[];
  note: string | null;
  quantity: number;
}

export interface PricedPortion extends Portion {
  unit_price: number;
}

export interface Order {
  id: string;
  number: number;
  status: OrderStatus;
  note: string | null;
  cancel_reason: string | null;
  created_at: string;
  lines: (PricedPortion & { position: number })[];
}

export interface CartItem extends PricedPortion {
  id: string;
  dish_id: string;
  held_until: string | null;
  problem: 'not_offered' | 'sold_out' | null;
}

/** The JSON of `restaurant_bill()`. */
export interface MealBill {
  id: string;
  business_id: string;
  branch_id: string;
  table: string;
  branch: string;
  business: string;
  address: string;
  phone: string;
  time_zone: string;
  party_size: number | null;
  opened_at: string;
  bill_requested_at: string | null;
  closed_at: string | null;
  /** Of the orders, before goodwill and write-offs. */
  total: number;
  goodwill: number;
  written_off: number;
  paid: number;
  due: number;
  owed: number;
  pay_token: string | null;
  orders: Order[];
}

/** The JSON of `restaurant_session()`. */
export interface Meal extends MealBill {
  join_code: string;
  guests: number;
  cart: CartItem[];
}

export const mealQuery = (session_id: string) =>
  queryOptions({
    queryKey: ['restaurant-session', session_id],
    queryFn: () => readJson<Meal>(supabase.rpc('restaurant_session', { session_id })),
    ...live('restaurant_session'),
  });

export const mealBillQuery = (session_id: string) =>
  queryOptions({
    queryKey: ['restaurant-bill', session_id],
    queryFn: () => readJson<MealBill>(supabase.rpc('restaurant_bill', { session_id })),
    ...live('restaurant_till'),
  });

export interface Wish {
  dish_id: string;
  quantity?: number;
  option_ids?: string[];
  note?: string;
}

export const addToCart = (session_id: string, wish: Wish) =>
  unwrap(supabase.rpc('add_restaurant_cart_item', { session_id, ...wish }));

export const changeCartItem = (
  session_id: string,
  item_id: string,
  change: { quantity: number } | { note: string },
) => unwrap(supabase.rpc('set_restaurant_cart_item', { session_id, item_id, ...change }));

export const sendOrder = (
  session_id: string,
  order: { note: string; seen_total: number; idempotency_key: string },
) => unwrap(supabase.rpc('send_restaurant_order', { session_id, ...order }));

export const requestBill = (session_id: string) =>
  unwrap(supabase.rpc('request_restaurant_bill', { session_id }));
