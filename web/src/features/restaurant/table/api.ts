import { queryOptions } from '@tanstack/react-query';
import { supabase } from '../../../shared/data/supabase';
import { failure } from '../../../shared/data/unwrap';
import { readJson } from '../read-json';

export interface ScannedTable {
  table: string;
  branch_id: string;
  branch: string;
  business: string;
  state: 'free' | 'reserved' | 'seated';
  my_session_id: string | null;
}

export const qrAddress = (qrCode: string) => `${window.location.origin}/restaurant/t/${qrCode}`;

export const scannedTableQuery = (qr_code: string, userId?: string) =>
  queryOptions({
    queryKey: ['restaurant-table', qr_code, userId],
    queryFn: () => readJson<ScannedTable>(supabase.rpc('restaurant_table', { qr_code })),
    refetchInterval: 5000,
  });

/** The page then finds `my_session_id`, or that somebody was quicker and a code is needed. */
export async function joinTable(qr_code: string, join_code?: string) {
  const { outcome } = await readJson<{ outcome: string }>(
    supabase.rpc('join_restaurant_table', { qr_code, join_code }),
  );
  if (outcome === 'wrong_code') {
    throw await failure({ code: 'PT422', message: 'restaurant_wrong_code', details: 'join_code' });
  }
}
