import { queryOptions } from '@tanstack/react-query';
import { supabase } from '../../../shared/data/supabase';
import { unwrap } from '../../../shared/data/unwrap';
import { readJson } from '../read-json';
import type { ReservationStatus } from '../states';

interface Visit {
  id: string;
  business: string;
  branch: string;
  time_zone: string;
}

export interface MyReservation extends Visit {
  status: ReservationStatus;
  starts_at: string;
  ends_at: string;
  party_size: number;
  reason: string | null;
}

export interface MyMeal extends Visit {
  opened_at: string;
  closed_at: string | null;
  total: number;
}

export const visitsQuery = queryOptions({
  queryKey: ['restaurant-visits'],
  queryFn: () =>
    readJson<{ reservations: MyReservation[]; meals: MyMeal[] }>(
      supabase.rpc('my_restaurant_visits'),
    ),
  refetchInterval: 10_000,
});

export const cancelReservation = (reservation_id: string) =>
  unwrap(supabase.rpc('cancel_restaurant_reservation', { reservation_id }));
