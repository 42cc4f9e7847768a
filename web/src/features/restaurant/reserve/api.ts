import { type OnceArgs, rpcOnce } from '@/shared/data/once';

export const requestReservation = (wish: OnceArgs<'request_restaurant_reservation'>) =>
  rpcOnce('request_restaurant_reservation', wish);
