import { failure } from './unwrap';

export const pageSize = 20;

export interface Page<Row> {
  rows: Row[];
  total: number;
}

interface Rangeable<Row> {
  range(
    from: number,
    to: number,
  ): PromiseLike<{ data: Row[] | null; error: unknown; count: number | null; status: number }>;
}

const rangeNotSatisfiable = 416;

/** One page of an ordered query that was selected with `{ count: 'exact' }`. */
export async function fetchPage<Row>(query: Rangeable<Row>, page: number): Promise<Page<Row>> {
  const from = (page - 1) * pageSize;
  const { data, error, count, status } = await query.range(from, from + pageSize - 1);
  if (status === rangeNotSatisfiable) return { rows: [], total: 0 };
  if (error) throw await failure(error, status);
  return { rows: data ?? [], total: count ?? 0 };
}
