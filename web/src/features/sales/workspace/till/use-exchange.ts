import { useQuery } from '@tanstack/react-query';
import { owedOn, saleQuery } from '../sale/api';
import type { Exchange } from './cart';

/** A cart's exchange, held against the old sale as it stands now. */
export function useExchange(exchange?: Exchange) {
  const { data: sale } = useQuery({
    ...saleQuery(exchange?.sale_id ?? ''),
    enabled: exchange !== undefined,
  });
  if (!exchange) return undefined;
  const isCurrent = sale && !sale.is_void && sale.returned === exchange.seen_returned;
  const unpaid = isCurrent ? Math.min(sale.due, exchange.worth) : 0;
  const owed = isCurrent ? owedOn(sale) : 0;
  return {
    ...exchange,
    unpaid,
    owed,
    /** What the old sale will owe back, which is what goes towards the new one. */
    credit: exchange.worth - unpaid + owed,
    isOutdated: sale !== undefined && !isCurrent,
  };
}
