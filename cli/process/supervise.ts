import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../errors.ts';
import type { Child } from './child.ts';

export interface Service {
  stop(): Promise<void>;
}

const restartDelayMs = 1000;

/** Starts a child, and starts it again whenever it ends before it is told to. */
export async function supervise(name: string, start: () => Promise<Child>): Promise<Service> {
  let child = await start();
  let restart = Promise.resolve();
  let stopping = false;

  async function watch() {
    for (;;) {
      await child.exited;
      await sleep(restartDelayMs, undefined, { ref: false });
      if (stopping) return;
      console.error(`${name} stopped unexpectedly. Starting it again…`);
      restart = start().then(
        (next) => {
          child = next;
        },
        (error) => console.error(messageOf(error)),
      );
      await restart;
    }
  }
  void watch();

  return {
    async stop() {
      stopping = true;
      await restart;
      await child.stop();
    },
  };
}
