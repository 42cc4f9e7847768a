import { queryOptions } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { fetchPage } from '@/shared/data/paging';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';
import type { Span } from '@/shared/dates/recent-period';
import type { Order } from '../../orders/api';

const sales = ['orders', 'subtotal', 'discount', 'given_up', 'sales', 'shipping'] as const;

/** The figures of each report, in the order of its columns. */
export const figuresOf = {
  vouchers: sales,
  provinces: sales,
  stock: ['opening', 'in', 'out', 'closing'],
} as const;

export type Report = keyof typeof figuresOf;
export type Figure = (typeof figuresOf)[Report][number];

export interface ReportRow {
  id: string;
  name: string | null;
  figures: Partial<Record<Figure, number | null>>;
}

export const selectReport = (span: Span, report: Report, as_file: boolean) =>
  supabase
    .rpc('run_shop_report', { ...span, report, as_file }, { count: 'exact' })
    .select<string, ReportRow>('*')
    .order('name')
    .order('id');

export const reportQuery = (span: Span, report: Report, page: number) =>
  queryOptions({
    queryKey: ['shop-report', span, report, page],
    queryFn: () => fetchPage(selectReport(span, report, false), page),
  });

export const reportTotalsQuery = (span: Span, report: Report) =>
  queryOptions({
    queryKey: ['shop-report-totals', span, report],
    queryFn: () =>
      readJson(
        z.record(z.string(), z.number()),
        supabase.rpc('shop_report_totals', { ...span, report }),
      ),
  });

export const selectOrdersForFile = (span: Span) =>
  supabase
    .rpc('export_shop_orders', span)
    .select<string, Order>('*')
    .order('created_at')
    .order('id');
