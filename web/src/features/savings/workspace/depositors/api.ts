import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { fetchPage } from '@/shared/data/paging';
import { deleteRow } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Tables } from '@/shared/database.types';
import { live } from '@/shared/live/live';
import { isId } from '@/shared/routing/is-id';

export type Depositor = Tables<'savings_depositors'>;

export const depositorsQuery = (business_id: string, query: string, page: number) =>
  queryOptions({
    queryKey: ['savings-depositors', business_id, query, page],
    queryFn: () =>
      fetchPage(
        supabase
          .rpc('search_savings_depositors', { business_id, query }, { count: 'exact' })
          .order('name')
          .order('id'),
        page,
      ),
    placeholderData: keepPreviousData,
    ...live('savings_depositors'),
  });

export const depositorQuery = (business_id: string, id: string) =>
  queryOptions({
    queryKey: ['savings-depositor', id],
    queryFn: () =>
      isId(id)
        ? unwrap(
            supabase.from('savings_depositors').select().match({ business_id, id }).maybeSingle(),
          )
        : null,
    ...live('savings_depositors'),
  });

export const deleteDepositor = (id: string) => deleteRow('savings_depositors', id);
