import { queryOptions, useQuery } from '@tanstack/react-query';
import { constant } from '@/shared/data/query-client';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { useLocale } from '@/shared/i18n/i18n';

/** An `admin_users.permissions` column. */
export type Flags = Record<string, boolean>;

const flagsQuery = queryOptions({
  queryKey: ['admin-flags'],
  queryFn: () =>
    unwrap(
      supabase
        .from('permissions')
        .select('admin_flag, name_vi, name_en')
        .eq('holder', 'admin')
        .order('position'),
    ),
  ...constant,
});

/** Every admin flag, with its name in plain words. */
export function useFlagNames() {
  const locale = useLocale();
  return useQuery({
    ...flagsQuery,
    select: (rows) =>
      rows.flatMap((row) =>
        row.admin_flag ? [{ flag: row.admin_flag, name: row[`name_${locale}`] }] : [],
      ),
  });
}
