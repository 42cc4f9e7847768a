-- What orders refer to is deleted under the shop's lock, so a checkout sees it either there or gone.
create trigger take_turn_in_shop before delete on public.shop_vouchers
  for each row execute function private.take_turn('lock_shop', 'business_id');
create trigger take_turn_in_shop before delete on public.customer_links
  for each row when (old.module = 'shop') execute function private.take_turn('lock_shop', 'business_id');

create function private.lock_buyers_shops() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  perform private.lock_shop(business_id) from (select distinct business_id from public.shop_orders where buyer_id = old.id order by 1) shops;
  return old;
end $$;

create trigger lock_2_shops before delete on auth.users for each row execute function private.lock_buyers_shops();
