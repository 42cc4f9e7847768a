import { queryOptions } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Tables } from '@/shared/database.types';
import { Constants } from '@/shared/database.types';
import { live } from '@/shared/live/live';

export type PlacedTable = Pick<
  Tables<'restaurant_tables'>,
  'id' | 'name' | 'area' | 'seats' | 'shape' | 'x' | 'y'
>;

const tableSchema = z.object({
  id: z.string(),
  name: z.string(),
  area: z.string(),
  seats: z.number(),
  shape: z.enum(Constants.public.Enums.restaurant_table_shape),
  x: z.number(),
  y: z.number(),
  state: z.enum(['free', 'reserved', 'seated', 'paying']),
  reserved_for: z.nullable(z.string()),
  session: z.nullable(
    z.object({
      id: z.string(),
      opened_at: z.string(),
      party_size: z.nullable(z.number()),
      total: z.number(),
      due: z.number(),
      ready_orders: z.number(),
    }),
  ),
});
export type FloorTable = z.infer<typeof tableSchema>;

export const floorQuery = (branch_id: string) =>
  queryOptions({
    queryKey: ['restaurant-floor', branch_id],
    queryFn: () => readJson(z.array(tableSchema), supabase.rpc('restaurant_floor', { branch_id })),
    // A table becomes reserved by the clock alone.
    refetchInterval: 60_000,
    ...live('restaurant_floor'),
  });

export const openSession = (table_id: string, party_size: number) =>
  unwrap(supabase.rpc('open_restaurant_session', { table_id, party_size }));

export const moveSession = (session_id: string, table_id: string) =>
  unwrap(supabase.rpc('move_restaurant_session', { session_id, table_id }));

export const renewJoinCode = (session_id: string) =>
  unwrap(supabase.rpc('renew_restaurant_join_code', { session_id }));

export const closeSession = (session_id: string) =>
  unwrap(supabase.rpc('close_restaurant_session', { session_id }));
