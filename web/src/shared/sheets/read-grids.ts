import Papa from 'papaparse';
import { sheetLimits } from './limits';
import { readWorkbook } from './read-workbook';
import { SheetError } from './sheet-error';

/** The cells of a sheet as text. Row 1 of the file is index 0, empty rows included. */
type Grid = string[][];

const startsWith = (bytes: Uint8Array, ...signature: number[]) =>
  signature.every((byte, index) => bytes[index] === byte);

function utf16Of(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  // Without a mark, the zero half of each plain letter gives it away.
  const start = [...bytes.subarray(0, 200)];
  const isMostlyZero = (half: number) =>
    start.filter((byte, index) => byte === 0 && index % 2 === half).length > start.length / 4;
  if (isMostlyZero(1)) return 'utf-16le';
  if (isMostlyZero(0)) return 'utf-16be';
}

function decode(bytes: Uint8Array): string {
  const encoding = utf16Of(bytes) ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // Damage in a Unicode file must not turn the whole of it into another alphabet.
    const hasUnicode = /[ạ-ỹđươ]/i.test(new TextDecoder(encoding).decode(bytes));
    if (encoding !== 'utf-8' || hasUnicode) throw new SheetError('unreadable');
    // What Vietnamese Windows writes for plain "CSV".
    return new TextDecoder('windows-1258').decode(bytes);
  }
}

/** Excel writes a line of separators for each row that was ever formatted, up to a million. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ',;\t\n '.includes(text.charAt(end - 1))) end--;
  const lineEnd = text.indexOf('\n', end);
  return lineEnd < 0 ? text : text.slice(0, lineEnd);
}

export interface Reading {
  grid: Grid;
  /** The row on which a quotation mark opens and never closes. */
  brokenRow?: number;
  /** The file goes on past the last row that is read. */
  isCut?: boolean;
}

/** Each way to read a file: every sheet of a workbook, or text split by each usual separator. */
export async function readGrids(file: Blob): Promise<Reading[]> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) throw new SheetError('oldExcel');

  if (startsWith(bytes, 0x50, 0x4b, 0x03, 0x04)) {
    return (await readWorkbook(bytes)).map((grid) => ({ grid }));
  }

  const text = withoutEmptyEnd(decode(bytes).replace(/\r\n?/g, '\n'));
  if (text.includes('\0')) throw new SheetError('unreadable');
  return [',', ';', '\t'].map((delimiter) => {
    const { data, errors } = Papa.parse<string[]>(text, {
      delimiter,
      newline: '\n',
      preview: sheetLimits.lastRow + 1,
    });
    const [broken] = errors;
    return {
      grid: data,
      brokenRow: broken && (broken.row ?? 0) + 1,
      isCut: data.length > sheetLimits.lastRow,
    };
  });
}
