import { appendFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../errors.ts';
import type { Service } from '../process/supervise.ts';
import type { StackStatus } from '../stack/run-file.ts';

const intervalMs = 2000;

/** Calls the `upkeep` function again and again, as a hosted project's schedule does. */
export function scheduleUpkeep({ apiUrl, secretKey }: StackStatus, logFile: string): Service {
  const controller = new AbortController();
  const { signal } = controller;

  async function call() {
    const response = await fetch(`${apiUrl}/functions/v1/upkeep`, {
      method: 'POST',
      headers: { apikey: secretKey },
      signal,
    });
    const body = await response.text();
    if (!response.ok) throw new Error(`${response.status} ${body}`);
  }

  async function repeat() {
    while (!signal.aborted) {
      await call().catch((error) => {
        if (!signal.aborted) appendFileSync(logFile, `upkeep failed: ${messageOf(error)}\n`);
      });
      await sleep(intervalMs, undefined, { signal }).catch(() => {});
    }
  }

  const finished = repeat();
  return {
    async stop() {
      controller.abort();
      await finished;
    },
  };
}
