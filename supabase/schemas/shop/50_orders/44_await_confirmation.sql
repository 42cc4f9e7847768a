-- An order with no time to pay by lapses, and its bill with it, unless the shop confirms it. Money that comes in time
-- ends the wait too.
create function private.time_shop_confirmation() returns trigger
language plpgsql set search_path = '' as $$
begin
  if new.status <> 'pending' or new.due < old.due and old.confirm_by > private.now() then
    new.confirm_by := null;
  end if;
  return new;
end $$;

create trigger time_confirmation before update of status, due on public.shop_orders
  for each row when (old.confirm_by is not null) execute function private.time_shop_confirmation();

create function private.keep_shop_bill_open() returns trigger
language plpgsql set search_path = '' as $$
begin
  update public.bills set expires_at = null where id = new.bill_id;
  return null;
end $$;

create trigger keep_bill_open after update of status, due on public.shop_orders for each row
  when (old.confirm_by is not null and new.confirm_by is null and new.status <> 'cancelled') execute function private.keep_shop_bill_open();
