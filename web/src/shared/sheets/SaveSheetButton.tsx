import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useTexts } from '../i18n/texts';
import { useAction } from '../ui/use-action';
import { download } from './download';
import { sheetTexts } from './texts';
import type { SheetColumn } from './write-sheet';

interface Props<Row> {
  /** Without the ending. */
  fileName: string;
  rows: Row[];
  columns: SheetColumn<Row>[];
}

/** Saves rows that are already loaded, such as a report's. `ExportButton` is for a paged list. */
export function SaveSheetButton<Row>({ fileName, rows, columns }: Props<Row>) {
  const t = useTexts(sheetTexts);
  const save = useAction(
    async () => {
      const { writeSheet } = await import('./write-sheet');
      download(await writeSheet(rows, columns), `${fileName}.xlsx`);
    },
    t('exported', { count: rows.length }),
  );
  return (
    <Button
      variant="default"
      leftSection={<IconDownload size={18} />}
      loading={save.isPending}
      onClick={() => save.mutate()}
    >
      {t('export')}
    </Button>
  );
}
