import { notifyDone, notifyFailed } from './notify';
import { useWrite } from './use-write';

/** A write that has no form or dialog to show its outcome, and so reports it in a toast. */
export function useAction<Input = void>(
  run: (input: Input) => Promise<unknown>,
  done: string | ((input: Input) => string),
) {
  return useWrite({
    mutationFn: run,
    onSuccess: (_result, input) => notifyDone(typeof done === 'string' ? done : done(input)),
    onError: notifyFailed,
  });
}
