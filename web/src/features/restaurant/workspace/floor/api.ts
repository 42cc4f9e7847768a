import { queryOptions } from '@tanstack/react-query';
import { supabase } from '../../../../shared/data/supabase';
import { unwrap } from '../../../../shared/data/unwrap';
import type { Tables } from '../../../../shared/database.types';
import { live } from '../../../../shared/live/live';
import { readJson } from '../../read-json';

export type PlacedTable = Pick<
  Tables<'restaurant_tables'>,
  'id' | 'name' | 'area' | 'seats' | 'shape' | 'x' | 'y'
>;

export interface FloorTable extends PlacedTable {
  state: 'free' | 'reserved' | 'seated' | 'paying';
  reserved_for: string | null;
  session: {
    id: string;
    opened_at: string;
    party_size: number | null;
    total: number;
    due: number;
    ready_orders: number;
  } | null;
}

export const floorQuery = (branch_id: string) =>
  queryOptions({
    queryKey: ['restaurant-floor', branch_id],
    queryFn: () => readJson<FloorTable[]>(supabase.rpc('restaurant_floor', { branch_id })),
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
