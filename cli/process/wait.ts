import { setTimeout as sleep } from 'node:timers/promises';
import { CliError } from '../errors.ts';

type NotYet = false | null | undefined;

/** Polls until `attempt` returns something, and returns that. */
export async function waitFor<T>(
  what: string,
  attempt: () => T | NotYet | Promise<T | NotYet>,
  seconds = 60,
): Promise<T> {
  const deadline = Date.now() + seconds * 1000;
  while (Date.now() < deadline) {
    const result = await attempt();
    if (result) return result;
    await sleep(50);
  }
  throw new CliError(`Gave up waiting for ${what} after ${seconds} seconds.`);
}
