import { gone } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Enums } from '@/shared/database.types';

export interface Move {
  id: string;
  side: 'before' | 'after';
  /** The row that it is put beside, so that a repeat moves it no further. */
  neighbour: string;
}

/** Moves one row within the list as it is now, so that what others moved or deleted stays so. */
export async function moveRow(
  list: Enums<'ordered_list'>,
  shown: { id: string; business_id?: string }[],
  { id, side, neighbour }: Move,
) {
  const business_id = shown[0]?.business_id;
  const rows = await unwrap(
    supabase
      .from(list)
      .select('id, position')
      .match(business_id ? { business_id } : {}),
  );
  const placeOf = (row: { id: string }) => shown.findIndex((one) => one.id === row.id);
  const others = rows
    .toSorted((a, b) => a.position - b.position || placeOf(a) - placeOf(b))
    .map((row) => row.id)
    .filter((other) => other !== id);
  if (others.length === rows.length || !others.includes(neighbour)) throw await gone();
  const ids = others.toSpliced(others.indexOf(neighbour) + (side === 'after' ? 1 : 0), 0, id);
  await unwrap(supabase.rpc('reorder', { list, ids }));
}
