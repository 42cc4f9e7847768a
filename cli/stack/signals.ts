export type StackRequest = 'stop' | 'reset';

export const resetSignal = 'SIGUSR2';
const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'];

let stopRequested: Promise<StackRequest> | undefined;

/** What the running stack is next asked to do. */
export function nextRequest(): Promise<StackRequest> {
  // These listeners stay: npm passes on a Ctrl-C that we have already had, and the second one must
  // not cut the shutdown short.
  stopRequested ??= new Promise((resolve) => {
    for (const signal of stopSignals) process.on(signal, () => resolve('stop'));
  });
  const resetRequested = new Promise<StackRequest>((resolve) => {
    process.once(resetSignal, () => resolve('reset'));
  });
  return Promise.race([stopRequested, resetRequested]);
}
