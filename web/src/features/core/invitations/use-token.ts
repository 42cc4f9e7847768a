import { useEffect, useState } from 'react';
import { useLocation } from 'react-router';

const storageKey = 'tiem.invitation';

/**
 * The token in the mailed link, or the one that this browser was last given. It waits in storage
 * while the person signs up, because a `next` parameter would put it in logs and in Auth's mail.
 */
export function useInvitationToken(): string {
  const fromLink = useLocation().hash.slice(1);
  const [remembered] = useState(() => localStorage.getItem(storageKey) ?? '');
  useEffect(() => {
    if (fromLink) localStorage.setItem(storageKey, fromLink);
  }, [fromLink]);
  return fromLink || remembered;
}

export const forgetInvitationToken = () => localStorage.removeItem(storageKey);
