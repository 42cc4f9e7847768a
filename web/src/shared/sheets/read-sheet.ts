import { fold } from '../format/text';
import { sheetLimits } from './limits';
import { type Reading, readGrids } from './read-grids';
import { SheetError } from './sheet-error';

const rowsAboveHeader = 20;

export interface ImportColumn<Key extends string> {
  key: Key;
  /** In the reader's language. */
  label: string;
  /** Every heading that means this column, in either language. Accents and case do not matter. */
  headings: string[];
  required?: boolean;
}

export interface SheetRow<Key extends string> {
  /** As the spreadsheet numbers it. */
  number: number;
  cells: Record<Key, string>;
}

const simplify = (heading: string) => fold(heading).replace(/[^a-z0-9]/g, '');

/** The row that names the most columns, in whichever reading of the file has it. */
function findHeader<Key extends string>(readings: Reading[], columns: ImportColumn<Key>[]) {
  const known = columns.map((column) => ({ column, names: column.headings.map(simplify) }));
  function columnOf(heading: string) {
    const name = simplify(heading);
    return known.find(({ names }) => names.includes(name))?.column;
  }
  return readings
    .flatMap((reading) =>
      reading.grid.slice(0, rowsAboveHeader + 1).map((headings, index) => {
        const places = headings.slice(0, sheetLimits.lastColumn).map(columnOf);
        return { ...reading, index, places, score: new Set(places.filter(Boolean)).size };
      }),
    )
    .sort((a, b) => b.score - a.score)[0];
}

/** Reads CSV or xlsx as people save it, or throws a `SheetError` that says what to change. */
export async function readSheet<Key extends string>(file: Blob, columns: ImportColumn<Key>[]) {
  if (file.size > sheetLimits.fileBytes) throw new SheetError('tooLarge');
  const header = findHeader(await readGrids(file), columns);
  if (!header) throw new SheetError('noRows');
  const { grid, index, places, brokenRow, isCut } = header;

  const missing = columns.filter((column) => column.required && !places.includes(column));
  if (missing.length > 0)
    throw new SheetError('missingColumns', missing.map(({ label }) => label).join('; '));
  const repeated = columns.find((column) => places.indexOf(column) !== places.lastIndexOf(column));
  if (repeated) throw new SheetError('repeatedColumn', repeated.label);
  if (brokenRow) throw new SheetError('openQuote', String(brokenRow));
  if (isCut) throw new SheetError('tooManyRows');

  const filled = grid
    .map((cells, at) => ({
      number: at + 1,
      cells: cells.map((cell) => cell.normalize('NFC').trim()),
    }))
    .filter(({ number, cells }) => number > index + 1 && cells.some(Boolean));
  if (filled.length === 0) throw new SheetError('noRows');
  if (filled.length > sheetLimits.filledRows) throw new SheetError('tooManyRows');
  // An unquoted separator inside a value pushes the rest of its row into the wrong columns.
  const shifted = filled.find(({ cells }) => cells.slice(places.length).some(Boolean));
  if (shifted) throw new SheetError('extraCells', String(shifted.number));

  const rows = filled.map(({ number, cells }) => ({
    number,
    cells: Object.fromEntries(
      columns.map((column) => [column.key, cells[places.indexOf(column)] ?? '']),
    ),
  })) as SheetRow<Key>[];
  if (new Blob([JSON.stringify(rows.map(({ cells }) => cells))]).size > sheetLimits.sentBytes)
    throw new SheetError('tooMuchText');
  return {
    rows,
    ignored: (grid[index] ?? []).filter((heading, at) => heading.trim() && !places[at]),
  };
}
