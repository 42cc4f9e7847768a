import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { fetchPage } from '@/shared/data/paging';
import { supabase } from '@/shared/data/supabase';
import { unwrap, unwrapChanged } from '@/shared/data/unwrap';
import type { Tables, TablesInsert } from '@/shared/database.types';

export type Announcement = Tables<'announcements'>;

const announcements = () => supabase.from('announcements');

export const announcementsQuery = (page: number) =>
  queryOptions({
    queryKey: ['all-announcements', page],
    queryFn: () =>
      fetchPage(
        announcements()
          .select('*', { count: 'exact' })
          .order('ends_on', { ascending: false })
          .order('id'),
        page,
      ),
    placeholderData: keepPreviousData,
  });

export const saveAnnouncement = async (fields: TablesInsert<'announcements'>, id?: string) =>
  id
    ? unwrapChanged(announcements().update(fields).eq('id', id).select('id'))
    : unwrap(announcements().insert(fields));

export const deleteAnnouncement = (id: string) =>
  unwrapChanged(announcements().delete().eq('id', id).select('id'));
