create function private.lock_payers_bills() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  perform from public.bills where payer_id = old.id order by id for no key update;
  return old;
end $$;

create trigger lock_3_bills before delete on auth.users for each row execute function private.lock_payers_bills();
