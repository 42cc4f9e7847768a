import { queryOptions } from '@tanstack/react-query';
import { updateRow } from '../data/rows';
import { supabase } from '../data/supabase';
import { unwrap } from '../data/unwrap';
import type { Tables } from '../database.types';

export type Profile = Pick<Tables<'profiles'>, 'full_name' | 'phone' | 'locale' | 'avatar_path'>;

export const profileQuery = (userId: string) =>
  queryOptions({
    queryKey: ['profile', userId],
    queryFn: (): Promise<Profile> =>
      unwrap(
        supabase
          .from('profiles')
          .select('full_name, phone, locale, avatar_path')
          .eq('id', userId)
          .single(),
      ),
  });

export const updateProfile = (userId: string, changes: Partial<Profile>) =>
  updateRow('profiles', userId, changes);
