import { queryOptions } from '@tanstack/react-query';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';

export const salonAccountsQuery = (businessId: string) =>
  queryOptions({
    queryKey: ['salon-accounts', businessId],
    queryFn: () =>
      unwrap(supabase.from('salon_accounts').select().eq('business_id', businessId).order('code')),
  });
