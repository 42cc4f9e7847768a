import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { supabase } from '../../../../shared/data/supabase';
import { unwrap } from '../../../../shared/data/unwrap';
import type { Span } from '../../../../shared/dates/recent-period';
import type { OrderStatus } from '../../names';

/** The JSON of the two functions, which the generated types know only as `Json`. */
interface Figures {
  shop_basic_figures: {
    days: { day: string; orders: number; sales: number }[];
    statuses: Partial<Record<OrderStatus, number>>;
  };
  shop_advanced_figures: {
    days: { day: string; margin: number }[];
    margin_percent: number | null;
    uncosted: number;
    best_sellers: { id: string; name: string; units: number; sales: number }[];
    customers: number;
    repeat_customers: number;
  };
}

const fetchFigures = async <Name extends keyof Figures>(name: Name, span: Span) =>
  (await unwrap(supabase.rpc(name as keyof Figures, span))) as unknown as Figures[Name];

export const salesOn = async (day: Span) =>
  (await fetchFigures('shop_basic_figures', day)).days[0]?.sales ?? 0;

export const figuresQuery = <Name extends keyof Figures>(name: Name, span: Span) =>
  queryOptions({
    queryKey: [name, span],
    queryFn: () => fetchFigures(name, span),
    placeholderData: keepPreviousData,
  });
