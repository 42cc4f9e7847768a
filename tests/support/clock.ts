// The time on the stack under test, which is not the machine's.
import { readClockShift } from '../../cli/clock.ts';
import { withConnection } from '../../cli/postgres/connect.ts';
import { projectPath } from '../../cli/project.ts';
import { ownerSql } from './database.ts';
import { stack } from './stack.ts';

export const pinClock = (dbUrl: string) =>
  withConnection(dbUrl, (sql) => sql.file(projectPath('tests/support/pin-clock.sql')));

/** Has `now` follow the selected stack, in this process and in the workers that it starts. */
export async function followStackClock(): Promise<void> {
  process.env.TIEM_TEST_CLOCK_SHIFT = String(await readClockShift(stack().dbUrl));
}

/** What a test uses in place of `Date.now()`. */
export const now = () => Date.now() + Number(process.env.TIEM_TEST_CLOCK_SHIFT ?? 0);

const inVietnam = (days: number, locale: string) =>
  new Date(now() + days * 86_400_000).toLocaleDateString(locale, { timeZone: 'Asia/Ho_Chi_Minh' });

/** The date in Vietnam some days from today, as 2026-12-21. */
export const dayIn = (days: number) => inVietnam(days, 'sv-SE');

/** The same as a person types it: 21/12/2026. */
export const typedDayIn = (days: number) => inVietnam(days, 'en-GB');

/** Does something in the past. The clock is the whole stack's, which runs one test at a time. */
export async function daysAgo<T>(days: number, act: () => Promise<T>): Promise<T> {
  const move = (by: number) => ownerSql()`
    insert into private.clock as clock (shift) values (make_interval(days => ${by}))
    on conflict (is_only_row) do update set shift = clock.shift + excluded.shift`;
  await move(-days);
  try {
    return await act();
  } finally {
    await move(days);
    await ownerSql()`delete from private.clock where shift = '0'`;
  }
}
