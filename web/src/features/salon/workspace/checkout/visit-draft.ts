import type { Booking } from '../bookings/api';

/** The name under which a visit's cart is kept. */
export const visitDraft = ({ visit_id }: Booking) => `till.${visit_id}`;
