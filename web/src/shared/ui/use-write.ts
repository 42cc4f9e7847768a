import { type UseMutationOptions, useMutation } from '@tanstack/react-query';
import isEqual from 'fast-deep-equal';
import { useRef } from 'react';
import { sparingLaterDialogs } from './dialog-host';

/** `useMutation`, except that a write which is under way is not started again, as by a double click. */
export function useWrite<Result = unknown, Input = void>(
  options: Omit<UseMutationOptions<Result, Error, Input>, 'onMutate'>,
) {
  // Not `isPending`, which is set only by the next render.
  const underWay = useRef(new Set<{ input: Input }>());
  const {
    mutate: _,
    mutateAsync,
    ...mutation
  } = useMutation({
    ...options,
    onMutate: sparingLaterDialogs,
    onSuccess: (result, input, spare, context) =>
      spare(() => options.onSuccess?.(result, input, spare, context)),
  });

  function mutate(input: Input, then?: Parameters<typeof mutateAsync>[1]) {
    if ([...underWay.current].some((write) => isEqual(write.input, input))) return;
    const write = { input };
    underWay.current.add(write);
    const finish = () => underWay.current.delete(write);
    mutateAsync(input, then).then(finish, finish);
  }
  return { ...mutation, mutate };
}
