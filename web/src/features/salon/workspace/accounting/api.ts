import { queryOptions } from '@tanstack/react-query';
import { deleteRow } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';

export const taxRatesQuery = (businessId: string) =>
  queryOptions({
    queryKey: ['salon-tax-rates', businessId],
    queryFn: () =>
      unwrap(
        supabase.from('salon_tax_rates').select().eq('business_id', businessId).order('percent'),
      ),
  });

export const salonAccountsQuery = (businessId: string) =>
  queryOptions({
    queryKey: ['salon-accounts', businessId],
    queryFn: () =>
      unwrap(supabase.from('salon_accounts').select().eq('business_id', businessId).order('code')),
  });

export const deleteFromBooks = (table: 'salon_tax_rates' | 'salon_accounts', id: string) =>
  deleteRow(table, id);
