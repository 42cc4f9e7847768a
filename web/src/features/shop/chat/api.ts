import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { rpcOnce } from '@/shared/data/once';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Tables } from '@/shared/database.types';
import { live } from '@/shared/live/live';

export type Conversation = Tables<'shop_conversations'>;

export const conversationQuery = (
  which: { business_id: string } & ({ id: string } | { user_id: string }),
) =>
  queryOptions({
    queryKey: ['shop-conversation', which],
    queryFn: () => unwrap(supabase.from('shop_conversations').select().match(which).maybeSingle()),
    ...live('shop_chat'),
  });

export const messagesAtOnce = 50;

/** The latest messages, oldest first, up to the one before `before`. */
export const messagesQuery = (conversationId: string, before?: number) =>
  queryOptions({
    queryKey: ['shop-messages', conversationId, before],
    async queryFn() {
      const all = supabase.from('shop_messages').select().eq('conversation_id', conversationId);
      const latest = (before ? all.lt('id', before) : all).order('id', { ascending: false });
      return (await unwrap(latest.limit(messagesAtOnce))).toReversed();
    },
    placeholderData: keepPreviousData,
    ...live('shop_chat'),
  });

export const markRead = (conversation_id: string, message_id: number, as_shop: boolean) =>
  unwrap(supabase.rpc('read_shop_chat', { conversation_id, message_id, as_shop }));

export const writeToShop = (business_id: string, body: string) =>
  rpcOnce('write_to_shop', { business_id, body });
