import type { ReactNode } from 'react';

export interface Column<Row> {
  header: string;
  cell: (row: Row) => ReactNode;
  align?: 'right';
  /** Of the whole list, not only of the page. The first column's names the row. */
  total?: ReactNode;
}

/** A row in two lines: what it is on the left, and its figure on the right. */
export interface Brief {
  title: ReactNode;
  detail?: ReactNode;
  figure?: ReactNode;
  figureDetail?: ReactNode;
}

export interface RowsProps<Row> {
  /** Names the list for screen readers. */
  label: string;
  rows: Row[];
  rowKey: (row: Row) => string | number;
  /** The first column is the title of a row's card on a phone. */
  columns: [Column<Row>, ...Column<Row>[]];
  /** With this, a phone shows short rows in place of cards. */
  brief?: (row: Row) => Brief;
  actions?: (row: Row) => ReactNode;
}
