import { Alert, Button, Group, Stack, Text } from '@mantine/core';
import { useTexts } from '../i18n/texts';
import { Rows } from '../list/Rows';
import { download } from './download';
import type { Fault } from './faults';
import type { ImportColumn, SheetRow } from './read-sheet';
import { sheetTexts } from './texts';
import { writeSheet } from './write-sheet';

/** What the database says of one cell. `row_number` counts the rows that it was sent, from 1. */
interface CheckedSheet<Key extends string> {
  file: string;
  rows: SheetRow<Key>[];
  ignored: string[];
  faults: Fault<Key>[];
}

interface Props<Key extends string> {
  sheet: CheckedSheet<Key>;
  columns: ImportColumn<Key>[];
}

const shownFaults = 50;
const shownRows = 5;

export function ImportFaults<Key extends string>({ sheet, columns }: Props<Key>) {
  const t = useTexts(sheetTexts);
  const { file, rows, faults } = sheet;
  type Line = Fault<Key>;
  const rowOf = (fault: Line) => rows[fault.row_number - 1];
  const number = { header: t('row'), value: (fault: Line) => rowOf(fault)?.number ?? null };
  const details = [
    {
      header: t('column'),
      value: (fault: Line) => columns.find(({ key }) => key === fault.field)?.label ?? '',
    },
    {
      header: t('value'),
      value: (fault: Line) => rowOf(fault)?.cells[fault.field].slice(0, 80) || '—',
    },
    { header: t('problem'), value: (fault: Line) => t(`fault.${fault.problem}`) },
  ];
  const save = async () =>
    download(await writeSheet(faults, [number, ...details]), 'problems.xlsx');
  return (
    <Stack>
      <Alert color="red">{t('faults', { file, count: faults.length })}</Alert>
      <Rows
        label={t('problem')}
        rows={faults.slice(0, shownFaults)}
        rowKey={(fault) => `${fault.row_number} ${fault.field}`}
        columns={[
          { header: number.header, cell: (fault) => `${number.header} ${number.value(fault)}` },
          ...details.map(({ header, value }) => ({ header, cell: value })),
        ]}
      />
      {faults.length > shownFaults && (
        <Group>
          <Button variant="default" onClick={save}>
            {t('saveFaults')}
          </Button>
        </Group>
      )}
    </Stack>
  );
}

export function ImportPreview<Key extends string>({ sheet, columns }: Props<Key>) {
  const t = useTexts(sheetTexts);
  const { file, rows, ignored } = sheet;
  return (
    <Stack>
      <Alert>{t('ready', { file, count: rows.length })}</Alert>
      {ignored.length > 0 && <Text size="sm">{t('ignored', { columns: ignored.join(', ') })}</Text>}
      <Rows
        label={t('preview')}
        rows={rows.slice(0, shownRows)}
        rowKey={(row) => row.number}
        columns={[
          { header: t('row'), cell: (row) => `${t('row')}\u00a0${row.number}` },
          ...columns.map(({ key, label }) => ({
            header: label,
            cell: (row: SheetRow<Key>) => row.cells[key].slice(0, 80) || '—',
          })),
        ]}
      />
    </Stack>
  );
}
