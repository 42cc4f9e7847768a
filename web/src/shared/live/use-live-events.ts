import { type Query, useQuery } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import { z } from 'zod/mini';
import { accessKey, isPersonal, queryClient } from '../data/query-client';
import { readJson } from '../data/read-json';
import { supabase } from '../data/supabase';
import { setServerClock } from './server-clock';
import { pollKey } from './use-rights-confirmed';

const newsSchema = z.object({
  cursor: z.string(),
  now: z.string(),
  /** Changes whenever the caller's rights do. */
  access: z.string(),
  reset: z.boolean(),
  events: z.array(z.object({ topic: z.string() })),
});

const pollEveryMs = 1000;

const topicsOf = ({ meta }: Query): string[] => (Array.isArray(meta?.topics) ? meta.topics : []);
const isAccess = ({ queryKey }: Query) => queryKey[0] === accessKey;

async function refetch(predicate: (query: Query) => boolean, throwOnError = false) {
  // A request that is already under way may have been answered before the change.
  await queryClient.cancelQueries({ predicate });
  await queryClient.invalidateQueries({ predicate }, { throwOnError });
}

/**
 * Keeps the reader's rights and every `live()` query fresh with one request a second. The timer
 * rests while the tab is hidden, and the cursor catches up on whatever happened meanwhile, or while
 * the network was down.
 */
export function useLiveEvents(businessId?: string) {
  const seen = useRef<z.infer<typeof newsSchema>>(undefined);
  const { data: stamp, isError } = useQuery({
    queryKey: [pollKey, businessId],
    async queryFn() {
      const before = seen.current;
      const news = await readJson(
        newsSchema,
        supabase.rpc('poll_events', { business_id: businessId, cursor: before?.cursor }),
      );
      setServerClock(news.now);

      // Rights come first, so that a page closes before its list comes back empty. If they do not
      // arrive, the next poll brings the same news.
      const hasNewRights = news.access !== before?.access;
      if (hasNewRights) await refetch(isAccess, true);
      seen.current = news;

      // The page's first reads may be older than the first cursor.
      const isChanged = (topic: string) =>
        !before || news.reset || news.events.some((event) => event.topic === topic);
      if (!(before && hasNewRights)) refetch((query) => topicsOf(query).some(isChanged));
      return news.access;
    },
    refetchInterval: pollEveryMs,
    retry: false,
    gcTime: 0,
    meta: { constant: true },
  });

  // Other rights show other rows. In an effect, because by then the pages that closed ask for nothing.
  const drawnStamp = useRef(stamp);
  useEffect(() => {
    if (drawnStamp.current && drawnStamp.current !== stamp)
      refetch((query) => isPersonal(query) && !isAccess(query));
    drawnStamp.current = stamp;
  }, [stamp]);

  return { isConnected: !isError };
}
