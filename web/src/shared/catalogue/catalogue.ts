import { queryOptions, useQuery } from '@tanstack/react-query';
import { constant } from '../data/query-client';
import { supabase } from '../data/supabase';
import { unwrap } from '../data/unwrap';
import { useLocale } from '../i18n/i18n';

export const provincesQuery = queryOptions({
  queryKey: ['provinces'],
  queryFn: () => unwrap(supabase.from('provinces').select('code, name')),
  ...constant,
});

export const categoriesQuery = queryOptions({
  queryKey: ['categories'],
  queryFn: () =>
    unwrap(supabase.from('categories').select('key, name_vi, name_en').order('position')),
  ...constant,
});

const tradesQuery = queryOptions({
  queryKey: ['trades'],
  queryFn: () =>
    unwrap(
      supabase
        .from('modules')
        .select('key, name_vi, name_en')
        .eq('is_trade', true)
        .order('position'),
    ),
  ...constant,
});

/** Reference rows as a picker's options, and the name of one. Empty until they arrive. */
const catalogue = (options: { value: string; label: string }[]) => ({
  options,
  nameOf: (value: string | null) => options.find((option) => option.value === value)?.label ?? '',
});

export function useProvinces() {
  const { data = [] } = useQuery(provincesQuery);
  const options = data.map(({ code, name }) => ({ value: code, label: name }));
  return catalogue(options.sort((a, b) => a.label.localeCompare(b.label, 'vi')));
}

function useNamedRows(rows: { key: string; name_vi: string; name_en: string }[] = []) {
  const locale = useLocale();
  return catalogue(rows.map((row) => ({ value: row.key, label: row[`name_${locale}`] })));
}

export const useCategories = () => useNamedRows(useQuery(categoriesQuery).data);

/** The modules that an owner can switch on. */
export const useTrades = () => useNamedRows(useQuery(tradesQuery).data);
