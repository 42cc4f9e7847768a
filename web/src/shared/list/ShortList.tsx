import { Group, Paper, Title } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Loaded } from '../ui/states';
import type { RowsProps } from './columns';
import { Rows } from './Rows';

interface Props<Row> extends Omit<RowsProps<Row>, 'rows' | 'rowKey'> {
  query: UseQueryResult<Row[]>;
  empty: string;
  add: ReactNode;
}

/** A titled list that is small enough to load whole. */
export function ShortList<Row extends { id: string }>({ query, empty, add, ...rest }: Props<Row>) {
  return (
    <section>
      <Group justify="space-between" mb="sm">
        <Title order={2}>{rest.label}</Title>
        {add}
      </Group>
      <Loaded query={query}>
        {(rows) =>
          rows.length === 0 ? (
            <Paper withBorder p="md" c="dimmed">
              {empty}
            </Paper>
          ) : (
            <Rows rows={rows} rowKey={({ id }) => id} {...rest} />
          )
        }
      </Loaded>
    </section>
  );
}
