import { type Query, useQuery } from '@tanstack/react-query';
import { useRef } from 'react';
import { accessKey, queryClient } from '../data/query-client';
import { supabase } from '../data/supabase';
import { unwrap } from '../data/unwrap';

interface News {
  cursor: string;
  reset: boolean;
  events: { topic: string }[];
}

const pollEveryMs = 1000;

function topicsOf({ queryKey, meta }: Query): string[] {
  if (queryKey[0] === accessKey) return ['business', 'team'];
  return Array.isArray(meta?.topics) ? meta.topics : [];
}

async function refetch(isChanged: (topic: string) => boolean) {
  const filter = { predicate: (query: Query) => topicsOf(query).some(isChanged) };
  // A request that is already under way may have been answered before the change.
  await queryClient.cancelQueries(filter);
  await queryClient.invalidateQueries(filter);
}

/**
 * Keeps every `live()` query fresh with one request a second. The timer rests while the tab is
 * hidden, and the cursor catches up on whatever happened meanwhile, or while the network was down.
 */
export function useLiveEvents(businessId: string) {
  const cursor = useRef<string>(undefined);
  const { isError } = useQuery({
    queryKey: ['events', businessId],
    async queryFn() {
      const since = cursor.current;
      const news = (await unwrap(
        supabase.rpc('poll_events', { business_id: businessId, cursor: since }),
      )) as unknown as News;
      cursor.current = news.cursor;

      // The page's first reads may be older than the first cursor.
      if (news.reset || !since) refetch(() => true);
      else refetch((topic) => news.events.some((event) => event.topic === topic));
      return null;
    },
    refetchInterval: pollEveryMs,
    retry: false,
    gcTime: 0,
    meta: { constant: true },
  });
  return { isConnected: !isError };
}
