// Tests move the database's clock. The demo and the VNPay sandbox have to tell the same time.
import { withConnection } from './postgres/connect.ts';

let shiftMs = 0;

/** How far `private.now()` is ahead of the machine. */
export const readClockShift = (dbUrl: string): Promise<number> =>
  withConnection(dbUrl, async (sql) => {
    const [clock] = await sql`select extract(epoch from private.now() - now())::float8 as seconds`;
    return Math.round(clock?.seconds * 1000);
  });

export async function followDatabaseClock(dbUrl: string): Promise<void> {
  shiftMs = await readClockShift(dbUrl);
}

/** `Date.now()` by the database's clock. */
export const now = () => Date.now() + shiftMs;
