import type { PageRoute } from '../../shared/routing/manifest';

export default [
  { path: 'book/:slug', needs: 'nothing', page: () => import('./booking/BookPage') },
  { path: 'ticket', needs: 'nothing', page: () => import('./ticket/LastTicketPage') },
  { path: 'ticket/:token', needs: 'nothing', page: () => import('./ticket/TicketPage') },
  {
    path: 'bookings/:bookingId',
    needs: { permission: 'create_appointments' },
    page: () => import('./ticket/MyBookingPage'),
  },
] satisfies PageRoute[];
