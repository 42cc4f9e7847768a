import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { ExtraExports } from '@/shared/routing/manifest';

export default {
  restaurant_settings: async (business_id) => [
    Object(await unwrap(supabase.rpc('read_restaurant_settings', { business_id }))),
  ],
} satisfies ExtraExports;
