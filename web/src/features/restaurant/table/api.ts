import { queryOptions } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';
import { failure } from '@/shared/data/unwrap';

const tableSchema = z.object({
  table: z.string(),
  branch_id: z.string(),
  branch: z.string(),
  business: z.string(),
  state: z.enum(['free', 'reserved', 'seated']),
  my_session_id: z.nullable(z.string()),
});
export type ScannedTable = z.infer<typeof tableSchema>;

export const qrAddress = (qrCode: string) => `${window.location.origin}/restaurant/t/${qrCode}`;

export const scannedTableQuery = (qr_code: string, userId?: string) =>
  queryOptions({
    queryKey: ['restaurant-table', qr_code, userId],
    queryFn: () => readJson(tableSchema, supabase.rpc('restaurant_table', { qr_code })),
    refetchInterval: 5000,
  });

/** The page then finds `my_session_id`, or that somebody was quicker and a code is needed. */
export async function joinTable(qr_code: string, join_code?: string) {
  const { outcome } = await readJson(
    z.object({ outcome: z.string() }),
    supabase.rpc('join_restaurant_table', { qr_code, join_code }),
  );
  if (outcome === 'wrong_code') {
    throw await failure({ code: 'PT422', message: 'restaurant_wrong_code', details: 'join_code' });
  }
}
