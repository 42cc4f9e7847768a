import { ModalsProvider, modals } from '@mantine/modals';
import { type ReactNode, useEffect } from 'react';
import { useLocation } from 'react-router';

function CloseWithPage() {
  const { pathname } = useLocation();
  // biome-ignore lint/correctness/useExhaustiveDependencies: runs because the page changed
  useEffect(() => () => modals.closeAll(), [pathname]);
  return null;
}

/** Hosts dialogs inside a layout, where they see its workspace, and closes them with their page. */
export function Dialogs({ children }: { children: ReactNode }) {
  return (
    <>
      <ModalsProvider>{children}</ModalsProvider>
      <CloseWithPage />
    </>
  );
}
