/** A failure that the user can act on. It is printed without a stack trace. */
export class CliError extends Error {
  /** What to do about it. It is left out where another error quotes this one as its cause. */
  readonly advice?: string;

  constructor(message: string, options?: ErrorOptions & { advice?: string }) {
    super(message, options);
    this.advice = options?.advice;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
