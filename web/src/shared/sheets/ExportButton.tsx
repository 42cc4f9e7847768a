import { Button, Loader } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useState } from 'react';
import { fetchAll, type Rangeable } from '../data/paging';
import { today } from '../dates/days';
import { formatAmount } from '../format/money';
import { useTexts } from '../i18n/texts';
import { notifyDone, notifyFailed } from '../ui/notify';
import { useWrite } from '../ui/use-write';
import { download } from './download';
import { sheetTexts } from './texts';
import type { SheetColumn } from './write-sheet';

interface Props<Row> {
  /** Without the date and the ending. */
  fileName: string;
  /** The list's query with its filters, ordered by something unique. */
  query: () => Rangeable<Row>;
  columns: SheetColumn<Row>[];
}

/** Saves all of a list, not just the page on screen, as a spreadsheet. */
export function ExportButton<Row extends { id: unknown }>({
  fileName,
  query,
  columns,
}: Props<Row>) {
  const t = useTexts(sheetTexts);
  const [fetched, setFetched] = useState(0);
  const { mutate, isPending } = useWrite({
    async mutationFn() {
      setFetched(0);
      const [rows, { writeSheet }] = await Promise.all([
        fetchAll(query, setFetched),
        import('./write-sheet'),
      ]);
      download(await writeSheet(rows, columns), `${fileName}-${today()}.xlsx`);
      notifyDone(t('exported', { count: rows.length }));
    },
    onError: notifyFailed,
  });
  return (
    <Button
      variant="default"
      disabled={isPending}
      leftSection={isPending ? <Loader size={16} /> : <IconDownload size={18} />}
      onClick={() => mutate()}
    >
      {isPending ? t('exporting', { rows: formatAmount(fetched) }) : t('export')}
    </Button>
  );
}
