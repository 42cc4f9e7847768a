import { useQuery } from '@tanstack/react-query';
import { Navigate, useParams } from 'react-router';
import { Found } from '@/shared/ui/Found';
import { myTicketQuery } from './api';

/** From "my appointments" to the ticket that the booking is on. */
export default function MyBookingPage() {
  const { bookingId = '' } = useParams();
  return (
    <Found query={useQuery(myTicketQuery(bookingId))}>
      {(token) => <Navigate to={`/salon/ticket/${token}`} replace />}
    </Found>
  );
}
