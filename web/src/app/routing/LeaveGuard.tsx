import { useWindowEvent } from '@mantine/hooks';
import { useEffect } from 'react';
import { useBlocker } from 'react-router';
import { hasUnsaved, mayLeave } from '../../shared/form/unsaved';

/** Asks before a link, Back or a reload throws away what was typed. */
export function LeaveGuard() {
  const blocker = useBlocker(({ currentLocation: from, nextLocation: to, historyAction }) => {
    // A search box replaces the query at every letter, and takes no form off the page.
    const changesTab = from.search !== to.search && historyAction !== 'REPLACE';
    return (from.pathname !== to.pathname || changesTab) && !mayLeave();
  });
  useEffect(() => blocker.reset?.(), [blocker]);
  useWindowEvent('beforeunload', (event) => hasUnsaved() && event.preventDefault());
  return null;
}
