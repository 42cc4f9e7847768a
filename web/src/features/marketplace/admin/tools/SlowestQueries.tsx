import { Spoiler, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { formatAmount } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { Rows } from '@/shared/list/Rows';
import { Loaded } from '@/shared/ui/states';
import { toolTexts } from './texts';

const milliseconds = (value: number) => `${formatAmount(value)}\u00a0ms`;

export function SlowestQueries() {
  const t = useTexts(toolTexts);
  const queries = useQuery({
    queryKey: ['slowest-queries'],
    queryFn: () => unwrap(supabase.rpc('slowest_queries')),
  });
  return (
    <Loaded query={queries}>
      {(rows) => (
        <Rows
          label={t('queries')}
          rows={rows}
          rowKey={(row) => rows.indexOf(row)}
          columns={[
            {
              header: t('query'),
              cell: ({ query }) => (
                <Spoiler maxHeight={52} fz="xs" showLabel={t('more')} hideLabel={t('less')}>
                  <Text ff="monospace" size="xs" style={{ overflowWrap: 'anywhere' }}>
                    {query}
                  </Text>
                </Spoiler>
              ),
            },
            { header: t('calls'), align: 'right', cell: (row) => formatAmount(row.calls) },
            { header: t('mean'), align: 'right', cell: (row) => milliseconds(row.mean_ms) },
            { header: t('max'), align: 'right', cell: (row) => milliseconds(row.max_ms) },
          ]}
        />
      )}
    </Loaded>
  );
}
