import { useQuery } from '@tanstack/react-query';
import { useId } from 'react';
import { constant, queryClient } from '../data/query-client';

export const pollKey = 'events';

const polls = { queryKey: [pollKey], type: 'active' } as const;
const finishPoll = () => queryClient.refetchQueries(polls, { cancelRefetch: false });

/**
 * False until a poll that began after this component appeared has ended. By then a page whose reader
 * lost the right to it has closed. Where nothing polls, it is true at once.
 */
export function useRightsConfirmed() {
  const { data } = useQuery({
    queryKey: ['rights-confirmed', useId()],
    async queryFn() {
      if (queryClient.isFetching(polls)) await finishPoll();
      await finishPoll();
      return true;
    },
    initialData: () => (queryClient.getQueryCache().findAll(polls).length ? undefined : true),
    gcTime: 0,
    ...constant,
  });
  return data === true;
}
