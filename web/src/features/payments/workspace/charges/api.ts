import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { type OnceArgs, rpcOnce } from '@/shared/data/once';
import { fetchPage } from '@/shared/data/paging';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { live } from '@/shared/live/live';

const charges = (businessId: string, count?: 'exact') =>
  supabase
    .from('bill_balances')
    .select('*', { count })
    .eq('business_id', businessId)
    .eq('kind', 'charge');

export const chargesQuery = (businessId: string, module: string, page: number) =>
  queryOptions({
    queryKey: ['charges', businessId, module, page],
    queryFn: () =>
      fetchPage(
        charges(businessId, 'exact')
          .eq('module', module)
          .order('created_at', { ascending: false })
          .order('id'),
        page,
      ),
    placeholderData: keepPreviousData,
    ...live('payments'),
  });

export const chargeQuery = (businessId: string, id: string) =>
  queryOptions({
    queryKey: ['charge', businessId, id],
    queryFn: () => unwrap(charges(businessId).eq('id', id).single()),
    ...live('payments'),
  });

export const branchChoicesQuery = (businessId: string) =>
  queryOptions({
    queryKey: ['branch-choices', businessId],
    queryFn: () =>
      unwrap(
        supabase
          .from('branches')
          .select('value:id, label:name')
          .eq('business_id', businessId)
          .order('name'),
      ),
  });

export const createCharge = (charge: OnceArgs<'create_charge'>) => rpcOnce('create_charge', charge);

export const cancelCharge = (bill_id: string) => unwrap(supabase.rpc('cancel_charge', { bill_id }));
