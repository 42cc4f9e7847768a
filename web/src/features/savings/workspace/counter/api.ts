import { queryOptions } from '@tanstack/react-query';
import { supabase } from '../../../../shared/data/supabase';
import { unwrap } from '../../../../shared/data/unwrap';
import type { SavingsArgs } from '../use-desk';

export interface WorkingLine {
  from: string;
  to: string;
  days: number;
  balance: number;
  percent: number;
}

export interface Payout {
  principal: number;
  interest: number;
  total: number;
  closes: boolean;
  is_early: boolean;
  working: WorkingLine[];
}

/** With no amount, what closing the book pays. */
export const payoutQuery = (book_id: string, amount?: number) =>
  queryOptions({
    queryKey: ['savings-payout', book_id, amount],
    queryFn: async () =>
      (await unwrap(
        supabase.rpc('quote_savings_payout', { book_id, amount }),
      )) as unknown as Payout,
    gcTime: 0,
  });

export const voidCashQuery = (book_id: string) =>
  queryOptions({
    queryKey: ['savings-void-cash', book_id],
    queryFn: () => unwrap(supabase.rpc('quote_savings_void', { book_id })),
    gcTime: 0,
  });

export const voidBook = (voiding: SavingsArgs<'void_savings_book'>) =>
  unwrap(supabase.rpc('void_savings_book', voiding));

export const topUpBook = (deposit: SavingsArgs<'deposit_savings'>) =>
  unwrap(supabase.rpc('deposit_savings', deposit));

export const withdrawFromBook = (withdrawal: SavingsArgs<'withdraw_savings'>) =>
  unwrap(supabase.rpc('withdraw_savings', withdrawal));

export const closeBook = (closing: SavingsArgs<'close_savings_book'>) =>
  unwrap(supabase.rpc('close_savings_book', closing));

export const serveRequest = (service: SavingsArgs<'serve_savings_request'>) =>
  unwrap(supabase.rpc('serve_savings_request', service));

export const takeRequestBack = (book_id: string) =>
  unwrap(supabase.rpc('cancel_savings_request', { book_id }));
