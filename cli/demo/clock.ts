import { now } from '../clock.ts';
import type { Stage } from './stage.ts';

/** Plays something in the past. The clock is put right again before the transaction ends. */
export async function daysAgo<T>({ sql }: Stage, days: number, act: () => Promise<T>): Promise<T> {
  const back = sql`make_interval(mins => ${Math.round(days * 1440)})`;
  await sql`insert into private.clock (shift) values ('0') on conflict do nothing`;
  await sql`update private.clock set shift = shift - ${back} where true`;
  const result = await act();
  await sql`update private.clock set shift = shift + ${back} where true`;
  await sql`delete from private.clock where shift = '0'`;
  return result;
}

/** The time of day in Vietnam, as a part of a day. */
export const sinceMidnight = () => ((now() / 3_600_000 + 7) % 24) / 24;

/** Like `daysAgo`, but squeezes each past day into 08:00 to 17:00, so that events keep their order. */
export function inOpeningHours<T>(stage: Stage, days: number, act: () => Promise<T>): Promise<T> {
  const time = sinceMidnight();
  const day = Math.floor(time - days);
  const hour = 8 + 9 * (time - days - day);
  return daysAgo(stage, day < 0 ? time - day - hour / 24 : days, act);
}
