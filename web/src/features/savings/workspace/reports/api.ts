import { queryOptions } from '@tanstack/react-query';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { live } from '@/shared/live/live';
import type { SavingsArgs } from '../use-desk';

export const cashReportQuery = (period: SavingsArgs<'savings_cash_report'>) =>
  queryOptions({
    queryKey: ['savings-cash', period],
    queryFn: () => unwrap(supabase.rpc('savings_cash_report', period)),
    ...live('savings_books'),
  });

export const monthlyReportQuery = (month: SavingsArgs<'savings_monthly_report'>) =>
  queryOptions({
    queryKey: ['savings-monthly', month],
    queryFn: () => unwrap(supabase.rpc('savings_monthly_report', month)),
    ...live('savings_books'),
  });
