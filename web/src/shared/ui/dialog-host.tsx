import { lazy, type ReactNode, startTransition, useEffect, useState } from 'react';
import { useLocation } from 'react-router';

export interface Dialog {
  title: string;
  size: 'md' | 'lg';
  children: ReactNode;
}

/** A dialog that was closed is kept for its fading out. */
export interface Shown extends Dialog {
  id: number;
  isOpen: boolean;
}

const hosts: ((dialog?: Dialog) => void)[] = [];
let lastId = 0;
let isLate = false;

/** Shows this dialog in place of any other, or closes the open one. */
export const showDialog = (dialog?: Dialog) => (isLate ? undefined : hosts.at(-1)?.(dialog));

/** For what follows a write that starts now. It leaves alone a dialog that is opened meanwhile. */
export function sparingLaterDialogs() {
  const startedAt = lastId;
  return (follow: () => unknown) => {
    isLate = lastId !== startedAt;
    try {
      return follow();
    } finally {
      isLate = false;
    }
  };
}

/** Makes a component the host of dialogs, which then see its context and close with its page. */
export function useShownDialog(schedule = (change: () => void) => change()) {
  const [shown, setShown] = useState<Shown>();
  const { pathname } = useLocation();
  // biome-ignore lint/correctness/useExhaustiveDependencies: runs because the page changed
  useEffect(() => {
    const close = () => setShown((current) => current && { ...current, isOpen: false });
    const host = (dialog?: Dialog) =>
      dialog ? schedule(() => setShown({ ...dialog, id: ++lastId, isOpen: true })) : close();
    hosts.push(host);
    return () => {
      hosts.splice(hosts.indexOf(host), 1);
      close();
    };
  }, [pathname]);
  return shown;
}

const DialogFrame = lazy(() => import('./DialogFrame'));

/** Hosts the dialogs of a public page. Their code is fetched when the first one is opened. */
export function LazyDialogs({ children }: { children: ReactNode }) {
  // In a transition, so that the page stays as it is until the code is there.
  const shown = useShownDialog(startTransition);
  return (
    <>
      {children}
      {shown && <DialogFrame shown={shown} />}
    </>
  );
}
