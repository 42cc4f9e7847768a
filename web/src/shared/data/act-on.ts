import { toAppError } from '../errors/to-app-error';
import { readRow, type Table } from './rows';
import { unwrap } from './unwrap';

/**
 * `unwrap` for an RPC that acts on a row. The database refuses a deleted row as it does a stranger's,
 * so that ids cannot be probed. Somebody who had the row on screen is told that it is gone.
 */
export async function actOn<Answer extends { data?: unknown; error: unknown }>(
  table: Table,
  id: string,
  request: PromiseLike<Answer>,
) {
  try {
    return await unwrap(request);
  } catch (error) {
    if (toAppError(error).key === 'permission_denied') await readRow(table, id, 'id');
    throw error;
  }
}
