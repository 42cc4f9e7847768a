import writeXlsxFile, { type Cell } from 'write-excel-file/universal';

export interface SheetColumn<Row> {
  header: string;
  /** A number stays a number. Text stays text: it keeps a leading 0, and is never a formula. */
  value: (row: Row) => string | number | null;
}

const toCell = (value: string | number | null): Cell =>
  typeof value === 'number'
    ? { value, type: Number, format: Number.isInteger(value) ? '#,##0' : '#,##0.###' }
    : value;

/** An xlsx file. Unlike CSV, it opens the same in every Excel, whatever its language and separators. */
export function writeSheet<Row>(rows: Row[], columns: SheetColumn<Row>[]): Promise<Blob> {
  const values = rows.map((row) => columns.map(({ value }) => value(row)));
  const widthOf = (header: string, index: number) =>
    values.reduce((most, row) => Math.max(most, String(row[index] ?? '').length), header.length);

  return writeXlsxFile(
    [
      columns.map(({ header }): Cell => ({ value: header, fontWeight: 'bold' })),
      ...values.map((row) => row.map(toCell)),
    ],
    {
      columns: columns.map(({ header }, index) => ({
        width: Math.min(widthOf(header, index) + 3, 60),
      })),
      stickyRowsCount: 1,
    },
  ).toBlob();
}
