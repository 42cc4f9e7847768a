import type { Booking } from '../bookings/api';
import { useSalon } from '../use-salon';

/** The bookings of a visit that this person can check out now. */
export function useReady(visit: Booking[]) {
  const { reaches } = useSalon();
  return visit.filter(
    ({ status, is_unassigned, checkout_id, staff_id }) =>
      ['arrived', 'in_progress', 'completed'].includes(status) &&
      !is_unassigned &&
      !checkout_id &&
      reaches('payments.collect', staff_id),
  );
}
