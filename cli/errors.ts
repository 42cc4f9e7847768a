/** A failure that the user can act on. It is printed without a stack trace. */
export class CliError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
