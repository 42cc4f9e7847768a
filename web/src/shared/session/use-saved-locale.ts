import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { queryClient } from '../data/query-client';
import { hasChosenLocale, useLocale } from '../i18n/i18n';
import { profileQuery, updateProfile } from './profile';

/** Copies a chosen language to the profile, because mail is written in the profile's language. */
export function useSavedLocale(userId: string) {
  const locale = useLocale();
  const hasProfile = useQuery(profileQuery(userId)).isSuccess;

  useEffect(() => {
    const { queryKey } = profileQuery(userId);
    if (!hasProfile || !hasChosenLocale()) return;
    if (queryClient.getQueryData(queryKey)?.locale === locale) return;
    queryClient.setQueryData(queryKey, (profile) => profile && { ...profile, locale });
    // A failure is not worth an interruption: the next visit tries again.
    updateProfile(userId, { locale }).catch(console.warn);
  }, [userId, locale, hasProfile]);
}
