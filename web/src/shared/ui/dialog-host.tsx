import { lazy, type ReactNode, startTransition, useEffect, useState } from 'react';

const FetchedDialogs = lazy(() => import('./FetchedDialogs'));

/** Set while the page's host has not been fetched. */
let fetchHost: ((open: () => void) => void) | undefined;

export const whenHosted = (open: () => void) => (fetchHost ? fetchHost(open) : open());

/** Hosts the dialogs of a public page. Their code is fetched when the first one is opened. */
export function LazyDialogs({ children }: { children: ReactNode }) {
  const [openFirst, setOpenFirst] = useState<() => void>();
  useEffect(() => {
    if (openFirst) return;
    // In a transition, so that the page stays as it is until the code is there.
    fetchHost = (open) => startTransition(() => setOpenFirst(() => open));
    return () => {
      fetchHost = undefined;
    };
  }, [openFirst]);
  return (
    <>
      {children}
      {openFirst && <FetchedDialogs onReady={openFirst} />}
    </>
  );
}
