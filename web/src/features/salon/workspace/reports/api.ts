import { queryOptions } from '@tanstack/react-query';
import { supabase } from '../../../../shared/data/supabase';
import { unwrap } from '../../../../shared/data/unwrap';

export interface Share {
  name: string | null;
  takings: number;
  completed: number;
}

interface SalonFigures {
  days: ({ day: string } & Record<'takings' | 'completed' | 'cancelled' | 'no_shows', number>)[];
  staff: Share[];
  services: Share[];
}

export type ReportPeriod = { business_id: string; from_day: string; to_day: string };

const fetchFigures = async (period: ReportPeriod) =>
  (await unwrap(supabase.rpc('salon_figures', period))) as unknown as SalonFigures;

export const takingsOn = async (day: ReportPeriod) =>
  (await fetchFigures(day)).days[0]?.takings ?? 0;

export const salonFiguresQuery = (period: ReportPeriod) =>
  queryOptions({
    queryKey: ['salon-figures', period],
    queryFn: () => fetchFigures(period),
  });

export const salonRevenueQuery = (period: ReportPeriod) =>
  queryOptions({
    queryKey: ['salon-revenue', period],
    queryFn: () => unwrap(supabase.rpc('salon_revenue_report', period)),
  });
