import { useLocation } from 'react-router';

/** The address that the page before knew, such as an invitation's. */
export const useSuggestedEmail = (): string => useLocation().state?.email ?? '';
