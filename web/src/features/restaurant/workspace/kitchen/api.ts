import { queryOptions } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { rpcOnce } from '@/shared/data/once';
import { countRows } from '@/shared/data/paging';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { live } from '@/shared/live/live';
import { orderSchema, portionSchema } from '../../meal/api';
import type { OrderStatus } from '../../states';

const ticketSchema = z.extend(orderSchema, {
  table: z.string(),
  can_undo: z.boolean(),
  lines: z.array(z.extend(portionSchema, { position: z.number() })),
});
export type Ticket = z.infer<typeof ticketSchema>;

const queueSchema = z.object({
  now: z.string(),
  late_minutes: z.number(),
  orders: z.array(ticketSchema),
});

export const queueQuery = (branch_id: string) =>
  queryOptions({
    queryKey: ['restaurant-kitchen', branch_id],
    async queryFn() {
      const queue = await readJson(
        queueSchema,
        supabase.rpc('restaurant_kitchen_queue', { branch_id }),
      );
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

export const cancelOrder = (order_id: string, seen_status: OrderStatus, reason: string) =>
  rpcOnce('cancel_restaurant_order', { order_id, reason, seen_status });
