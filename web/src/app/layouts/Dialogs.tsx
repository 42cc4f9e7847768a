import { ModalsProvider, modals } from '@mantine/modals';
import { type ReactNode, useEffect } from 'react';
import { useLocation } from 'react-router';

/** Hosts dialogs inside a layout, where they see its workspace, and closes them with their page. */
export function Dialogs({ children }: { children: ReactNode }) {
  const { pathname } = useLocation();
  // biome-ignore lint/correctness/useExhaustiveDependencies: runs because the page changed
  useEffect(() => () => modals.closeAll(), [pathname]);
  return <ModalsProvider>{children}</ModalsProvider>;
}
