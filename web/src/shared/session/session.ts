import type { User } from '@supabase/supabase-js';
import { useSyncExternalStore } from 'react';
import { queryClient } from '../data/query-client';
import { supabase } from '../data/supabase';
import { unwrap } from '../data/unwrap';

let user: User | null = null;
const listeners = new Set<() => void>();

/** Settles once the stored session, or the one in a mailed link, has been read. */
export const sessionReady = new Promise<void>((resolve) => {
  supabase.auth.onAuthStateChange((_event, session) => {
    const next = session?.user ?? null;
    if (next?.id !== user?.id) {
      // Nothing fetched for one person may be shown to the next.
      queryClient.removeQueries({ predicate: (query) => !query.meta?.constant });
    }
    user = next;
    for (const listener of listeners) listener();
    resolve();
  });
});

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const currentUser = () => user;

export const useUser = () => useSyncExternalStore(subscribe, currentUser);

/** For pages behind a guard, where somebody is always signed in. */
export function useSignedInUser(): User {
  const signedIn = useUser();
  if (!signedIn) throw new Error('This page needs a route that requires a permission.');
  return signedIn;
}

/** Signs this browser out and leaves the person's other devices alone. */
export const signOut = () => unwrap(supabase.auth.signOut({ scope: 'local' }));
