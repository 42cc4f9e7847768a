import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { fetchPage } from '@/shared/data/paging';
import { deleteRow, insertOnce } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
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

export const createAnnouncement = (fields: TablesInsert<'announcements'>) =>
  insertOnce('announcements', fields);

export const deleteAnnouncement = (id: string) => deleteRow('announcements', id);
