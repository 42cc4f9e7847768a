import { useSearchParams } from 'react-router';
import { safeNext } from '@/shared/routing/next';

/** The page that the person was on their way to. */
export const useNext = () => safeNext(useSearchParams()[0].get('next'));
