import { Box, Paper, Stack, Table, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import print from '@/shared/ui/print.module.css';
import classes from './Sheet.module.css';
import { useDesk } from './use-desk';

/** A document of the desk: all of its page that is printed. */
export function Sheet({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Paper
      component="article"
      aria-label={title}
      withBorder
      p={{ base: 'md', sm: 'xl' }}
      className={print.only}
    >
      <Stack>
        <div>
          <Text size="sm" c="dimmed">
            {useDesk().name}
          </Text>
          <Title order={2}>{title}</Title>
        </div>
        {children}
      </Stack>
    </Paper>
  );
}

interface TableProps {
  head: string[];
  /** The first cell names the row. The rest are figures. */
  body: ReactNode[][];
  foot?: ReactNode[];
  /** On a phone the figures go beside the row's name, in one line below it, or in a labelled list. */
  narrow: 'beside' | 'below' | 'listed';
}

/** A table at every width, unlike a list, because it is also printed. */
export function SheetTable({ head, body, foot, narrow }: TableProps) {
  const row = (Cell: typeof Table.Td | typeof Table.Th, cells: ReactNode[], key?: number) => (
    <Table.Tr key={key}>
      {head.map((heading, column) => (
        <Cell
          key={heading}
          data-label={column > 0 ? heading : undefined}
          ta={column > 0 ? 'right' : undefined}
          style={{ whiteSpace: column > 0 ? 'nowrap' : undefined }}
        >
          {cells[column]}
        </Cell>
      ))}
    </Table.Tr>
  );
  return (
    <Box tabIndex={0} style={{ overflowX: 'auto' }}>
      <Table
        className={classes.table}
        data-narrow={narrow}
        horizontalSpacing={6}
        fz={{ base: 'xs', sm: 'sm' }}
      >
        <Table.Thead>{row(Table.Th, head)}</Table.Thead>
        <Table.Tbody>{body.map((cells, index) => row(Table.Td, cells, index))}</Table.Tbody>
        {foot && <Table.Tfoot>{row(Table.Th, foot)}</Table.Tfoot>}
      </Table>
    </Box>
  );
}
