import { setTimeout as sleep } from 'node:timers/promises';

const dayMs = 86_400_000;
const vietnamAheadMs = 7 * 3_600_000;

/**
 * At a business's midnight order numbers start again and books earn interest, and the clock is
 * everybody's. So a test that could still be running then waits until it has passed.
 */
export async function keepClearOfMidnight(testMs: number): Promise<void> {
  const untilMidnight = dayMs - ((Date.now() + vietnamAheadMs) % dayMs);
  if (untilMidnight <= testMs) await sleep(untilMidnight + 1000);
}
