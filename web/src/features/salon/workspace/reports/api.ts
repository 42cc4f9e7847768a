import { queryOptions } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';

const shareSchema = z.object({
  name: z.nullable(z.string()),
  takings: z.number(),
  completed: z.number(),
});
export type Share = z.infer<typeof shareSchema>;

const figuresSchema = z.object({
  days: z.array(
    z.object({
      day: z.string(),
      takings: z.number(),
      completed: z.number(),
      cancelled: z.number(),
      no_shows: z.number(),
    }),
  ),
  staff: z.array(shareSchema),
  services: z.array(shareSchema),
});

export type ReportPeriod = { business_id: string; from_day: string; to_day: string };

const fetchFigures = (period: ReportPeriod) =>
  readJson(figuresSchema, supabase.rpc('salon_figures', period));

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
