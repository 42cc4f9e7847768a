import { queryOptions } from '@tanstack/react-query';
import { invoke } from '../../../shared/data/invoke';
import { supabase } from '../../../shared/data/supabase';
import { unwrap } from '../../../shared/data/unwrap';
import type { Database } from '../../../shared/database.types';
import type { Locale } from '../../../shared/i18n/i18n';
import type { Amounts } from '../../payments/vnpay-amounts';
import type { VisitItem } from '../slots/slots';

export interface SalonMenu {
  allows_guests: boolean;
  horizon_days: number;
  cutoff_hours: number;
  hold_minutes: number;
  deposit_percent: number;
  /** Where only VNPay takes deposits, none is asked outside these. */
  deposit_amounts: Amounts | null;
  services: { id: string; staff_ids: string[] }[];
}

/** Null for a salon that takes no online bookings now. */
export const salonMenuQuery = (business_id: string) =>
  queryOptions({
    queryKey: ['salon-menu', business_id],
    async queryFn() {
      const answer = await supabase.rpc('salon_menu', { business_id });
      if (answer.error?.message === 'salon_not_taking_bookings') return null;
      return (await unwrap(Promise.resolve(answer))) as unknown as SalonMenu;
    },
  });

export const listSlots = (
  business_id: string,
  items: VisitItem[],
  from_day: string,
  days: number,
) => unwrap(supabase.rpc('salon_slots', { business_id, items, from_day, days }));

type Visit = Database['public']['Functions']['book_salon_visit']['Args'];

/** Both give the ticket's token. */
export const bookVisit = (visit: Visit) => unwrap(supabase.rpc('book_salon_visit', visit));

export const bookAsGuest = async (visit: Visit & { email: string; locale: Locale }) =>
  (await invoke<{ token: string }>('salon-book', visit)).token;
