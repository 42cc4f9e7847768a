import { queryOptions } from '@tanstack/react-query';
import type { Customer } from '@/features/core/workspace/customers/api';
import { supabase } from '@/shared/data/supabase';
import type { DataOf } from '@/shared/data/types';
import { unwrap } from '@/shared/data/unwrap';
import type { Database } from '@/shared/database.types';
import { live } from '@/shared/live/live';
import { isId } from '@/shared/routing/is-id';

const noVisits = { visit_count: 0, total_spent: 0, first_visit_on: null, last_visit_on: null };

export const salonCustomerQuery = (businessId: string, id: string) =>
  queryOptions({
    queryKey: ['salon-customer', id],
    async queryFn() {
      if (!isId(id)) return null;
      const [card, metrics] = await Promise.all([
        unwrap(
          supabase
            .from('customer_cards')
            .select<string, Customer>('*')
            .match({ id, business_id: businessId, module: 'salon' })
            .maybeSingle(),
        ),
        unwrap(
          supabase
            .from('salon_customer_metrics')
            .select('visit_count, total_spent, first_visit_on, last_visit_on')
            .eq('id', id)
            .maybeSingle(),
        ),
      ]);
      return card && { ...card, ...(metrics ?? noVisits) };
    },
    ...live('customers', 'salon_bookings', 'payments'),
  });

export type SalonCustomer = NonNullable<DataOf<typeof salonCustomerQuery>>;

export const adjustMetrics = (
  metrics: Database['public']['Functions']['adjust_salon_metrics']['Args'],
) => unwrap(supabase.rpc('adjust_salon_metrics', metrics));
