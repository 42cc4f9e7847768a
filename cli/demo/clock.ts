import type { Stage } from './stage.ts';

/** Plays something in the past. The clock is put right again before the transaction ends. */
export async function daysAgo<T>({ sql }: Stage, days: number, act: () => Promise<T>): Promise<T> {
  await sql`insert into private.clock (shift) values (make_interval(mins => ${Math.round(-days * 1440)}))`;
  const result = await act();
  await sql`delete from private.clock where true`;
  return result;
}
