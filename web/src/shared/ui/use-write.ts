import { type UseMutationOptions, useMutation } from '@tanstack/react-query';
import isEqual from 'fast-deep-equal';
import { useRef } from 'react';

/** `useMutation`, except that a write which is under way is not started again, as by a double click. */
export function useWrite<Result = unknown, Input = void>(
  options: UseMutationOptions<Result, Error, Input>,
) {
  // Not `isPending`, which is set only by the next render.
  const underWay = useRef(new Set<{ input: Input }>());
  const { mutate: _, mutateAsync, ...mutation } = useMutation(options);

  function mutate(input: Input, then?: Parameters<typeof mutateAsync>[1]) {
    if ([...underWay.current].some((write) => isEqual(write.input, input))) return;
    const write = { input };
    underWay.current.add(write);
    const finish = () => underWay.current.delete(write);
    mutateAsync(input, then).then(finish, finish);
  }
  return { ...mutation, mutate };
}
