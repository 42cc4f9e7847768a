-- The buyer's card, made at their first order.
create function private.shop_card_of(p_business_id uuid, p_user_id uuid, p_name text, p_phone text) returns uuid
language sql set search_path = ''
return (
  select private.card_for_online(
    p_business_id, 'shop', coalesce(full_name, p_name), coalesce(phone, p_phone), case when private.is_email(email) then email end, id
  )
  from public.profiles where id = p_user_id
);

create function private.lock_shop_cards() returns trigger
language plpgsql set search_path = '' as $$
begin
  perform private.lock_shop(new.business_id);
  perform private.lock_bills_of_cards(new.link_ids);
  return new;
end $$;

create trigger lock_shop before insert on private.customer_locks
  for each row when (new.module = 'shop') execute function private.lock_shop_cards();

create function private.merge_shop_cards() returns trigger
language plpgsql set search_path = '' as $$
begin
  update public.shop_orders set customer_link_id = new.kept_id where customer_link_id = new.merged_id;
  return null;
end $$;

create trigger merge_in_shop after insert on private.customer_merges
  for each row when (new.module = 'shop') execute function private.merge_shop_cards();
