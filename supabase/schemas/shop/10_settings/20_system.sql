-- A policy cannot tell columns apart, so those of shop.settings.system have functions.

create function private.pause_shop(p_business_id uuid, p_is_paused boolean, p_message text) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require(p_business_id, 'shop.settings.system');
  update public.shop_settings set is_paused = p_is_paused, pause_message = case when p_is_paused then p_message end
  where business_id = p_business_id;
end $$;

create function private.set_shop_retention(p_business_id uuid, p_chat_days int, p_address_days int) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require(p_business_id, 'shop.settings.system');
  update public.shop_settings set chat_retention_days = p_chat_days, address_retention_days = p_address_days
  where business_id = p_business_id;
end $$;

grant execute on function private.pause_shop, private.set_shop_retention to authenticated;
