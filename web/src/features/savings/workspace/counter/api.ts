import { queryOptions } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { type OnceArgs, rpcOnce } from '@/shared/data/once';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { SavingsArgs } from '../use-desk';

export const workingLineSchema = z.object({
  from: z.string(),
  to: z.string(),
  days: z.number(),
  balance: z.number(),
  percent: z.number(),
});
export type WorkingLine = z.infer<typeof workingLineSchema>;

const payoutSchema = z.object({
  principal: z.number(),
  interest: z.number(),
  total: z.number(),
  closes: z.boolean(),
  is_early: z.boolean(),
  working: z.array(workingLineSchema),
});
export type Payout = z.infer<typeof payoutSchema>;

/** With no amount, what closing the book pays. */
export const payoutQuery = (book_id: string, amount?: number) =>
  queryOptions({
    queryKey: ['savings-payout', book_id, amount],
    queryFn: () =>
      readJson(payoutSchema, supabase.rpc('quote_savings_payout', { book_id, amount })),
    gcTime: 0,
  });

export const voidCashQuery = (book_id: string) =>
  queryOptions({
    queryKey: ['savings-void-cash', book_id],
    queryFn: () => unwrap(supabase.rpc('quote_savings_void', { book_id })),
    gcTime: 0,
  });

export const voidBook = (voiding: OnceArgs<'void_savings_book'>) =>
  rpcOnce('void_savings_book', voiding);

export const topUpBook = (deposit: OnceArgs<'deposit_savings'>) =>
  rpcOnce('deposit_savings', deposit);

export const withdrawFromBook = (withdrawal: OnceArgs<'withdraw_savings'>) =>
  rpcOnce('withdraw_savings', withdrawal);

export const closeBook = (closing: OnceArgs<'close_savings_book'>) =>
  rpcOnce('close_savings_book', closing);

export const serveRequest = (service: OnceArgs<'serve_savings_request'>) =>
  rpcOnce('serve_savings_request', service);

export const takeRequestBack = (request: SavingsArgs<'cancel_savings_request'>) =>
  unwrap(supabase.rpc('cancel_savings_request', request));
