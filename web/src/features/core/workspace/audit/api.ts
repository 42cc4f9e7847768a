import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { anyContains } from '@/shared/data/filters';
import { fetchPage, type Rangeable } from '@/shared/data/paging';
import { supabase } from '@/shared/data/supabase';
import { addDays, instantAt } from '@/shared/dates/days';
import type { Period } from '@/shared/dates/PeriodFilter';
import type { Change } from '@/shared/log/describe-change';

/** A row of the view `audit_log`, whose generated type makes every column nullable. */
export interface AuditEntry extends Change {
  id: number;
  module: string;
  created_at: string;
  actor_id: string | null;
  actor_name: string | null;
  actor_email: string | null;
  by_platform: boolean;
  support_session_id: string | null;
  has_values: boolean;
  label: string | null;
}

export interface AuditFilter extends Period {
  businessId: string;
  timeZone: string;
  /** `all` for no filter. */
  module: string;
  search: string;
  /** Only what was done in this support session. */
  sessionId?: string;
}

const selectLog = (businessId: string) =>
  supabase
    .from('audit_log')
    .select<string, AuditEntry>('*', { count: 'exact' })
    .eq('business_id', businessId);

/** The same rows, through the function that asks for the right to export. */
const selectExport = (business_id: string) =>
  supabase.rpc('export_audit', { business_id }).select<string, AuditEntry>('*');

/** What the view and the function have in common. */
interface AuditRows extends Rangeable<AuditEntry> {
  eq(column: 'module' | 'support_session_id', value: string): this;
  gte(column: 'created_at', value: string): this;
  lt(column: 'created_at', value: string): this;
  or(filters: string): this;
}

export function selectAudit(filter: AuditFilter, use: 'read' | 'export') {
  const { businessId, timeZone, module, search, sessionId, from, to } = filter;
  let query: AuditRows = (use === 'read' ? selectLog : selectExport)(businessId)
    .order('created_at', { ascending: false })
    .order('id', {
      ascending: false,
    });
  if (module !== 'all') query = query.eq('module', module);
  if (sessionId) query = query.eq('support_session_id', sessionId);
  if (from) query = query.gte('created_at', instantAt(from, '00:00', timeZone));
  if (to) query = query.lt('created_at', instantAt(addDays(to, 1), '00:00', timeZone));
  return search ? query.or(anyContains(['label', 'actor_name', 'actor_email'], search)) : query;
}

export const auditQuery = (filter: AuditFilter, page: number) =>
  queryOptions({
    queryKey: ['audit', filter, page],
    queryFn: () => fetchPage(selectAudit(filter, 'read'), page),
    placeholderData: keepPreviousData,
  });

/** Those of a business, or without one the platform's. */
export const refusalsQuery = (businessId: string | null, page: number) =>
  queryOptions({
    queryKey: ['refusals', businessId, page],
    queryFn() {
      const query = supabase
        .from('refusals')
        .select('*', { count: 'exact' })
        .order('id', { ascending: false });
      return fetchPage(
        businessId ? query.eq('business_id', businessId) : query.is('business_id', null),
        page,
      );
    },
    placeholderData: keepPreviousData,
  });
