create function private.require_shop_conversation(p_conversation_id uuid, p_permission text) returns public.shop_conversations
language plpgsql set search_path = '' as $$
declare
  v_conversation public.shop_conversations;
begin
  select * into v_conversation from public.shop_conversations where id = p_conversation_id for no key update;
  perform private.require(v_conversation.business_id, p_permission);
  perform private.require(v_conversation.business_id, 'shop.chat.view');
  return v_conversation;
end $$;

-- It takes the last message that the page has shown, so that one which arrives meanwhile stays unread.
create function private.read_shop_chat(p_conversation_id uuid, p_message_id bigint, p_as_shop boolean) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_unread int;
begin
  if p_as_shop then
    perform private.require_shop_conversation(p_conversation_id, 'shop.chat.view');
  else
    perform from public.shop_conversations where id = p_conversation_id and user_id = private.require_caller() for no key update;
    if not found then
      perform private.refuse('permission_denied');
    end if;
  end if;

  select count(*) into v_unread from public.shop_messages
  where conversation_id = p_conversation_id and id > p_message_id and is_from_shop <> p_as_shop;
  update public.shop_conversations set unread_by_shop = v_unread where id = p_conversation_id and p_as_shop and unread_by_shop > v_unread;
  update public.shop_conversations set unread_by_customer = v_unread
  where id = p_conversation_id and not p_as_shop and unread_by_customer > v_unread;
end $$;

create function private.assign_shop_chat(p_conversation_id uuid, p_assignee_id uuid, p_seen jsonb) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_conversation public.shop_conversations := private.require_shop_conversation(p_conversation_id, 'shop.chat.manage');
begin
  perform private.check_shop_assignee(v_conversation.business_id, p_assignee_id, 'shop.chat.respond');
  if v_conversation.assignee_id is distinct from p_assignee_id then
    perform private.require_still(jsonb_build_object('assignee_id', v_conversation.assignee_id), p_seen);
  end if;
  update public.shop_conversations set assignee_id = p_assignee_id where id = p_conversation_id;
end $$;

create function private.set_shop_chat_closed(p_conversation_id uuid, p_is_closed boolean, p_seen_message_at timestamptz) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_conversation public.shop_conversations := private.require_shop_conversation(p_conversation_id, 'shop.chat.manage');
begin
  -- Closing would take a message that nobody has seen out of the inbox.
  if p_is_closed and not v_conversation.is_closed and v_conversation.last_message_at <> p_seen_message_at then
    perform private.fail('PT409', 'changed_meanwhile');
  end if;
  update public.shop_conversations set is_closed = p_is_closed where id = p_conversation_id;
end $$;

grant execute on function private.read_shop_chat, private.assign_shop_chat, private.set_shop_chat_closed to authenticated;
