-- Not core's customers: a depositor is closed to the business's other modules.
create table public.savings_depositors (
  id uuid primary key default gen_random_uuid(),
  business_id uuid not null references public.businesses on delete cascade,
  name text not null check (length(name) <= 120),
  citizen_id text not null check (citizen_id ~ '^([0-9]{9}|[0-9]{12})$'),
  phone text check (private.is_phone(phone)),
  address text check (length(address) <= 300),
  created_at timestamptz not null default private.now(),
  unique (business_id, id),
  constraint savings_depositors_citizen_id_key unique (business_id, citizen_id)
);
comment on table public.savings_depositors is 'The people who keep money at a desk. One who ever had a book cannot be deleted.';
comment on column public.savings_depositors.citizen_id is '12 digits, or 9 on an old card. Text, so that leading zeros stay.';

create function private.tidy_savings_citizen_id() returns trigger
language plpgsql set search_path = '' as $$
begin
  new.citizen_id := regexp_replace(private.tidy_line(new.citizen_id), '[ .-]', '', 'g');
  return new;
end $$;

create trigger tidy before insert or update on public.savings_depositors
  for each row execute function private.tidy('name', 'phone:phone', 'address');
create trigger tidy_citizen_id before insert or update on public.savings_depositors
  for each row execute function private.tidy_savings_citizen_id();
create trigger audit after insert or update or delete on public.savings_depositors
  for each row execute function private.audit('savings', 'savings.customers.read');
create trigger announce after insert or update or delete on public.savings_depositors
  for each row execute function private.announce('savings', 'savings.customers.read', 'savings_depositors');

alter table public.savings_depositors enable row level security;

create policy select_permitted on public.savings_depositors for select to authenticated
  using (business_id = any ((select private.businesses_with('savings.customers.read'))::uuid[]));
create policy insert_permitted on public.savings_depositors for insert to authenticated
  with check (business_id = any ((select private.businesses_with('savings.customers.create'))::uuid[]));
create policy update_permitted on public.savings_depositors for update to authenticated
  using (business_id = any ((select private.businesses_with('savings.customers.update'))::uuid[]));
create policy delete_permitted on public.savings_depositors for delete to authenticated
  using (business_id = any ((select private.businesses_with('savings.customers.delete'))::uuid[]));

grant select, insert (id, business_id, name, citizen_id, phone, address), update (name, citizen_id, phone, address), delete
  on public.savings_depositors to authenticated;
grant select, insert, update, delete on public.savings_depositors to service_role;
