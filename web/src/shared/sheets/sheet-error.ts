export type SheetProblem =
  | 'tooLarge'
  | 'tooManyRows'
  | 'oldExcel'
  | 'unreadable'
  | 'missingColumns'
  | 'repeatedColumn'
  | 'openQuote'
  | 'extraCells'
  | 'noRows';

/** Why a whole file cannot be read. `what` names the columns or the row. */
export class SheetError extends Error {
  constructor(
    readonly problem: SheetProblem,
    readonly what = '',
  ) {
    super(`${problem} ${what}`.trim());
  }
}
