import { Group, Paper, Stack, Text } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import { type Page, pageSize } from '../data/paging';
import { useTexts } from '../i18n/texts';
import { useUrlState } from '../routing/use-url-state';
import { Empty, type EmptyProps, Loaded } from '../ui/states';
import type { RowsProps } from './columns';
import { Pager, useExistingPage } from './Pager';
import { Rows } from './Rows';
import { listTexts } from './texts';

interface Props<Row> extends Omit<RowsProps<Row>, 'rows'> {
  query: UseQueryResult<Page<Row>>;
  empty: EmptyProps;
}

/** One page of a list that the server pages, with its loading, empty and error states. */
export function PagedList<Row>({ query, empty, ...rowsProps }: Props<Row>) {
  const t = useTexts(listTexts);
  const url = useUrlState();
  useExistingPage(query.data?.rows.length === 0 && !query.isFetching);

  const noMatch = { icon: IconSearch, title: t('noMatch'), hint: t('noMatchHint') };
  const before = (url.page - 1) * pageSize;
  return (
    <Loaded query={query}>
      {({ rows, total }) =>
        rows.length === 0 ? (
          <Paper withBorder>
            <Empty {...(url.text('q') ? noMatch : empty)} />
          </Paper>
        ) : (
          <Stack aria-busy={query.isPlaceholderData} opacity={query.isPlaceholderData ? 0.6 : 1}>
            <Rows rows={rows} {...rowsProps} />
            <Group justify="space-between">
              <Text size="sm" c="dimmed" role="status">
                {t('range', { from: before + 1, to: before + rows.length, total })}
              </Text>
              <Pager total={total} size={pageSize} />
            </Group>
          </Stack>
        )
      }
    </Loaded>
  );
}
