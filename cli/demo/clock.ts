import type { Stage } from './stage.ts';

/** Plays something in the past. The clock is put right again before the transaction ends. */
export async function daysAgo<T>({ sql }: Stage, days: number, act: () => Promise<T>): Promise<T> {
  await sql`insert into private.clock (shift) values (make_interval(mins => ${Math.round(-days * 1440)}))`;
  const result = await act();
  await sql`delete from private.clock where true`;
  return result;
}

/** The time of day in Vietnam, as a part of a day. */
export const sinceMidnight = () => ((Date.now() / 3_600_000 + 7) % 24) / 24;

/** Like `daysAgo`, but squeezes each past day into 08:00 to 17:00, so that events keep their order. */
export function inOpeningHours<T>(stage: Stage, days: number, act: () => Promise<T>): Promise<T> {
  const now = sinceMidnight();
  const day = Math.floor(now - days);
  const hour = 8 + 9 * (now - days - day);
  return daysAgo(stage, day < 0 ? now - day - hour / 24 : days, act);
}
