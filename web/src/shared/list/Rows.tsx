import { Box, Group, Paper, Stack, Table, Text, VisuallyHidden } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { commonTexts } from '../i18n/common';
import { useTexts } from '../i18n/texts';
import { BriefRows } from './BriefRows';
import type { RowsProps } from './columns';

/** A table where there is room for one, and cards on a phone. */
export function Rows<Row>(props: RowsProps<Row>) {
  const isWide = useMediaQuery('(min-width: 62em)', true, { getInitialValueInEffect: false });
  if (isWide) return <RowTable {...props} />;
  return props.brief ? <BriefRows {...props} brief={props.brief} /> : <RowCards {...props} />;
}

function RowTable<Row>({ label, rows, rowKey, columns, actions }: RowsProps<Row>) {
  const t = useTexts(commonTexts);
  return (
    <Paper withBorder style={{ overflowX: 'auto' }} pos="relative">
      <Table aria-label={label} verticalSpacing="sm" horizontalSpacing="md" highlightOnHover>
        <Table.Thead>
          <Table.Tr>
            {columns.map(({ header, align }) => (
              <Table.Th key={header} ta={align} c="dimmed" fw={500}>
                {header}
              </Table.Th>
            ))}
            {actions && (
              <Table.Th w={1}>
                <VisuallyHidden>{t('actions')}</VisuallyHidden>
              </Table.Th>
            )}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row) => (
            <Table.Tr key={rowKey(row)}>
              {columns.map(({ header, align, cell }) => (
                <Table.Td key={header} ta={align}>
                  {cell(row)}
                </Table.Td>
              ))}
              {actions && <Table.Td ta="right">{actions(row)}</Table.Td>}
            </Table.Tr>
          ))}
        </Table.Tbody>
        {columns[0].total && (
          <Table.Tfoot style={{ borderTop: '2px solid var(--table-border-color)' }}>
            <Table.Tr>
              {columns.map(({ header, align, total }) => (
                <Table.Td key={header} ta={align} fw={700}>
                  {total}
                </Table.Td>
              ))}
            </Table.Tr>
          </Table.Tfoot>
        )}
      </Table>
    </Paper>
  );
}

function RowCards<Row>({ label, rows, rowKey, columns, actions }: RowsProps<Row>) {
  const [title, ...details] = columns;
  return (
    <Stack component="ul" aria-label={label} gap="sm" p={0} m={0}>
      {rows.map((row) => (
        <Paper component="li" key={rowKey(row)} withBorder p="md" fz="sm">
          <Group justify="space-between" align="flex-start" wrap="nowrap">
            <Box miw={0}>{title.cell(row)}</Box>
            {actions?.(row)}
          </Group>
          {details.map(({ header, cell }) => (
            <CardLine key={header} header={header}>
              {cell(row)}
            </CardLine>
          ))}
        </Paper>
      ))}
      {title.total && (
        <Paper component="li" withBorder p="md" fz="sm" fw={700}>
          {title.total}
          {details.map(({ header, total }) => (
            <CardLine key={header} header={header}>
              {total}
            </CardLine>
          ))}
        </Paper>
      )}
    </Stack>
  );
}

function CardLine({ header, children }: { header: string; children: ReactNode }) {
  // A table needs the dash to keep its columns. On a card it only makes the list longer.
  if (children === '—') return null;
  return (
    <Group justify="space-between" align="baseline" wrap="nowrap" mt={8}>
      <Text size="sm" c="dimmed" flex="none">
        {header}
      </Text>
      <Box ta="right" miw={0}>
        {children}
      </Box>
    </Group>
  );
}
