/** What went wrong, broadly. It picks the text where the key has none of its own. */
export type ErrorKind =
  | 'offline'
  | 'signed_out'
  | 'refused'
  | 'not_found'
  | 'conflict'
  | 'invalid'
  | 'too_many'
  | 'too_slow'
  | 'unexpected';

/** Every failure of the Data API, Auth or an Edge Function, in one shape. */
export class AppError extends Error {
  override readonly name = 'AppError';
  readonly kind: ErrorKind;
  /** The stable key that the texts translate. */
  readonly key: string;
  /** The column or argument at fault. */
  readonly field?: string;
  /** The sum of money that its text names. */
  readonly amount?: number;

  constructor(
    kind: ErrorKind,
    details: { key?: string; field?: string; amount?: number; cause?: unknown } = {},
  ) {
    super(details.key ?? kind, { cause: details.cause });
    this.kind = kind;
    this.key = details.key ?? kind;
    this.field = details.field;
    this.amount = details.amount;
  }
}
