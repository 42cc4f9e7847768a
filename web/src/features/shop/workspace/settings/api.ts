import { queryOptions } from '@tanstack/react-query';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Tables } from '@/shared/database.types';

export type Settings = Tables<'shop_settings'>;

export const settingsQuery = (business_id: string) =>
  queryOptions({
    queryKey: ['shop-settings', business_id],
    queryFn: () => unwrap(supabase.from('shop_settings').select().match({ business_id }).single()),
    // A form must not start from an older copy.
    gcTime: 0,
  });

export const pauseShop = (business_id: string, is_paused: boolean, pause_message?: string) =>
  unwrap(supabase.rpc('pause_shop', { business_id, is_paused, pause_message }));

export const setRetention = (business_id: string, chat: number | null, address: number | null) =>
  unwrap(
    supabase.rpc('set_shop_retention', {
      business_id,
      chat_retention_days: chat ?? undefined,
      address_retention_days: address ?? undefined,
    }),
  );
