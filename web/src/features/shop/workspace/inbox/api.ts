import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { anyContains } from '@/shared/data/filters';
import { rpcOnce } from '@/shared/data/once';
import { countRows, fetchPage } from '@/shared/data/paging';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { live } from '@/shared/live/live';
import type { Conversation } from '../../chat/api';

const conversationsOf = (businessId: string, isClosed: boolean) =>
  supabase
    .from('shop_conversations')
    .select('*', { count: 'exact' })
    .match({ business_id: businessId, is_closed: isClosed })
    .order('last_message_at', { ascending: false })
    .order('id');

interface Filters {
  isClosed: boolean;
  assigneeId?: string;
  search: string;
}

export const inboxQuery = (businessId: string, filters: Filters, page: number) =>
  queryOptions({
    queryKey: ['shop-inbox', businessId, filters, page],
    queryFn() {
      const conversations = conversationsOf(businessId, filters.isClosed);
      if (filters.assigneeId) conversations.eq('assignee_id', filters.assigneeId);
      if (filters.search) conversations.or(anyContains(['customer_name'], filters.search));
      return fetchPage(conversations, page);
    },
    placeholderData: keepPreviousData,
    ...live('shop_chat'),
  });

export const countUnread = (businessId: string) =>
  countRows(conversationsOf(businessId, false).gt('unread_by_shop', 0));

export const unreadCountQuery = (businessId: string) =>
  queryOptions({
    queryKey: ['shop-unread', businessId],
    queryFn: () => countUnread(businessId),
    ...live('shop_chat'),
  });

export const reply = (conversation_id: string, body: string) =>
  rpcOnce('reply_in_shop_chat', { conversation_id, body });

export const assignChat = (chat: Conversation, assignee_id?: string) =>
  unwrap(
    supabase.rpc('assign_shop_chat', {
      conversation_id: chat.id,
      assignee_id,
      seen: { assignee_id: chat.assignee_id },
    }),
  );

export const setClosed = ({ id, last_message_at }: Conversation, is_closed: boolean) =>
  unwrap(
    supabase.rpc('set_shop_chat_closed', {
      conversation_id: id,
      is_closed,
      seen_message_at: last_message_at,
    }),
  );
