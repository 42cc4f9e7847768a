import { readRow } from '@/shared/data/rows';
import type { Tables } from '@/shared/database.types';
import { toAppError } from '@/shared/errors/to-app-error';

/** A step to a status. If it is refused because the record is there already, as on a retry, it is done. */
export async function repeatable<Name extends 'appointments' | 'orders' | 'registrations'>(
  step: Promise<unknown>,
  [table, id]: [Name, string],
  wanted: Tables<Name>['status'],
) {
  try {
    await step;
  } catch (error) {
    if (toAppError(error).kind !== 'conflict') throw error;
    if ((await readRow(table, id, 'status')).status !== wanted) throw error;
  }
}
