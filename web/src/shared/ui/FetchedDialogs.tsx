import { ModalsProvider, modals } from '@mantine/modals';
import { useEffect } from 'react';

export default function FetchedDialogs({ onReady }: { onReady: () => void }) {
  useEffect(() => {
    // Strict mode runs this twice, and the dialog must not be stacked on itself.
    modals.closeAll();
    onReady();
  }, [onReady]);
  return <ModalsProvider />;
}
