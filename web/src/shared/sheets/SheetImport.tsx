import { Alert, Button, FileButton, Group, Stack, Text } from '@mantine/core';
import { IconFileSpreadsheet } from '@tabler/icons-react';
import { useRef } from 'react';
import { useTexts } from '../i18n/texts';
import { ErrorAlert } from '../ui/ErrorAlert';
import { notifyDone } from '../ui/notify';
import { useWrite } from '../ui/use-write';
import { download } from './download';
import type { Fault } from './faults';
import { ImportFaults, ImportPreview } from './ImportPreview';
import { type ImportColumn, readSheet } from './read-sheet';
import { SheetError } from './sheet-error';
import { sheetTexts } from './texts';
import { writeSheet } from './write-sheet';

type Cells<Key extends string> = Record<Key, string>;

interface Props<Key extends string> {
  columns: ImportColumn<Key>[];
  /** Asks the database what it would refuse, so that the preview and the write cannot disagree. */
  check: (rows: Cells<Key>[]) => Promise<Fault<Key>[]>;
  /** Writes all of the rows in one transaction. */
  save: (rows: Cells<Key>[]) => Promise<unknown>;
}

/** Choose a file, see its rows or their faults, import all or nothing. */
export function SheetImport<Key extends string>({ columns, check, save }: Props<Key>) {
  const t = useTexts(sheetTexts);
  // So that a file can be chosen again once it is mended.
  const forgetFile = useRef<() => void>(null);
  const reading = useWrite({
    async mutationFn(file: File) {
      saving.reset();
      const sheet = await readSheet(file, columns);
      return { ...sheet, file: file.name, faults: await check(sheet.rows.map((row) => row.cells)) };
    },
    onSettled: () => forgetFile.current?.(),
  });
  const saving = useWrite({
    mutationFn: save,
    onSuccess(_, rows) {
      notifyDone(t('imported', { count: rows.length }));
      reading.reset();
    },
  });

  const { data: sheet, error } = reading;
  const required = columns.filter((column) => column.required).map(({ label }) => label);
  const headings = columns.map(({ label }) => ({ header: label, value: () => null }));
  return (
    <Stack>
      <Text size="sm" c="dimmed">
        {t('limits', { columns: required.join('; ') })}
      </Text>
      <Group gap="xs">
        <FileButton
          resetRef={forgetFile}
          accept=".csv,.tsv,.txt,.xlsx"
          onChange={(file) => file && reading.mutate(file)}
        >
          {(props) => (
            <Button
              {...props}
              variant={sheet ? 'default' : 'filled'}
              loading={reading.isPending}
              disabled={saving.isPending}
              leftSection={<IconFileSpreadsheet size={18} />}
            >
              {t('choose')}
            </Button>
          )}
        </FileButton>
        <Button
          variant="subtle"
          onClick={async () => download(await writeSheet([], headings), 'template.xlsx')}
        >
          {t('template')}
        </Button>
      </Group>
      {error instanceof SheetError ? (
        <Alert color="red">{t(`file.${error.problem}`, { what: error.what })}</Alert>
      ) : (
        <ErrorAlert error={error} />
      )}
      {sheet && sheet.faults.length > 0 && <ImportFaults sheet={sheet} columns={columns} />}
      {sheet?.faults.length === 0 && (
        <>
          <ImportPreview sheet={sheet} columns={columns} />
          <ErrorAlert error={saving.error} />
          <Group justify="flex-end">
            {saving.isPending && (
              <Text size="sm" role="status">
                {t('importing')}
              </Text>
            )}
            <Button
              loading={saving.isPending}
              onClick={() => saving.mutate(sheet.rows.map((row) => row.cells))}
            >
              {t('import', { count: sheet.rows.length })}
            </Button>
          </Group>
        </>
      )}
    </Stack>
  );
}
