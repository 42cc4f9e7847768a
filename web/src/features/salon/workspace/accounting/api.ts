import { queryOptions } from '@tanstack/react-query';
import { supabase } from '@/shared/data/supabase';
import { unwrap, unwrapChanged } from '@/shared/data/unwrap';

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

export function saveTaxRate(
  business_id: string,
  rate: { name: string; percent: number },
  id?: string,
) {
  const rates = supabase.from('salon_tax_rates');
  return unwrapChanged(
    (id ? rates.update(rate).eq('id', id) : rates.insert({ business_id, ...rate })).select('id'),
  );
}

export function saveSalonAccount(
  business_id: string,
  account: { code: string; name: string },
  id?: string,
) {
  const accounts = supabase.from('salon_accounts');
  return unwrapChanged(
    (id
      ? accounts.update(account).eq('id', id)
      : accounts.insert({ business_id, ...account })
    ).select('id'),
  );
}

export const deleteFromBooks = (table: 'salon_tax_rates' | 'salon_accounts', id: string) =>
  unwrapChanged(supabase.from(table).delete().eq('id', id).select('id'));
