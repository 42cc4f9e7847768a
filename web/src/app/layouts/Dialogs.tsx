import type { ReactNode } from 'react';
import DialogFrame from '../../shared/ui/DialogFrame';
import { useShownDialog } from '../../shared/ui/dialog-host';

/** Hosts dialogs inside a layout, where they see its workspace. */
export function Dialogs({ children }: { children: ReactNode }) {
  return (
    <>
      {children}
      <DialogFrame shown={useShownDialog()} />
    </>
  );
}
