import { useLocation } from 'react-router';

/** The address that an invitation was sent to, where its page led here. */
export const useSuggestedEmail = (): string => useLocation().state?.email ?? '';
