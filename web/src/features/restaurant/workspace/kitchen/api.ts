import { queryOptions } from '@tanstack/react-query';
import { countRows } from '../../../../shared/data/paging';
import { supabase } from '../../../../shared/data/supabase';
import { unwrap } from '../../../../shared/data/unwrap';
import { live } from '../../../../shared/live/live';
import type { Order, Portion } from '../../meal/api';
import { readJson } from '../../read-json';
import type { OrderStatus } from '../../states';

export interface Ticket extends Omit<Order, 'lines'> {
  table: string;
  can_undo: boolean;
  lines: (Portion & { position: number })[];
}

interface Queue {
  now: string;
  late_minutes: number;
  orders: Ticket[];
}

export const queueQuery = (branch_id: string) =>
  queryOptions({
    queryKey: ['restaurant-kitchen', branch_id],
    async queryFn() {
      const queue = await readJson<Queue>(supabase.rpc('restaurant_kitchen_queue', { branch_id }));
      // Waits are measured by the database's clock, because a tablet's may be wrong.
      return { ...queue, clockOffset: Date.parse(queue.now) - Date.now() };
    },
    // Clears what left the board, and finds out when the network is gone.
    refetchInterval: 20_000,
    ...live('restaurant_kitchen'),
  });

/** In every branch that the reader reaches. */
export const countToCook = (business_id: string) =>
  countRows(
    supabase
      .from('restaurant_orders')
      .select('id', { count: 'exact' })
      .eq('business_id', business_id)
      .in('status', ['new', 'preparing']),
  );

export const moveOrder = ({ id, status }: Ticket, to_status: OrderStatus) =>
  unwrap(supabase.rpc('move_restaurant_order', { order_id: id, from_status: status, to_status }));

export const cancelOrder = (order_id: string, reason: string) =>
  unwrap(supabase.rpc('cancel_restaurant_order', { order_id, reason }));
