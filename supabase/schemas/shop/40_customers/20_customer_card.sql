-- The buyer's card, made at their first order. Typing a phone proves nothing, so a card that the shop
-- already keeps under that number stays as it is, and the new one has none.
create function private.shop_card_of(p_business_id uuid, p_user_id uuid, p_name text, p_phone text) returns uuid
language plpgsql set search_path = '' as $$
declare
  v_link_id uuid;
  v_profile public.profiles := (select p from public.profiles p where id = p_user_id);
  v_phone text := coalesce(v_profile.phone, p_phone);
begin
  select id into v_link_id from public.customer_links
  where user_id = p_user_id and business_id = p_business_id and module = 'shop' for key share;
  if found then
    return v_link_id;
  end if;

  if exists (
    select from public.customers c join public.customer_links l on l.business_id = c.business_id and l.customer_id = c.id
    where c.business_id = p_business_id and c.phone = v_phone and l.module = 'shop'
  ) then
    v_phone := null;
  end if;
  insert into public.customer_links (business_id, customer_id, module, name, email, user_id)
  values (
    p_business_id, private.customer_with_phone(p_business_id, v_phone), 'shop', coalesce(v_profile.full_name, p_name),
    case when private.is_email(v_profile.email) then v_profile.email end, p_user_id
  )
  returning id into v_link_id;
  return v_link_id;
end $$;
