create function private.lock_customer(p_customer_id uuid) returns void
language plpgsql set search_path = '' as $$
begin
  perform from public.customers where id = p_customer_id for update;
end $$;

-- After the trades' triggers, by its name.
create trigger take_turn_on_phone before delete on public.customer_links
  for each row execute function private.take_turn('lock_customer', 'customer_id');
