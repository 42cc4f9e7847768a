create type public.appointment_status as enum ('pending', 'confirmed', 'cancelled');

create table public.appointments (
  id uuid primary key default gen_random_uuid(),
  business_id uuid not null references public.businesses on delete cascade,
  user_id uuid references public.profiles on delete cascade,
  customer_name text not null check (length(customer_name) <= 120),
  customer_phone text not null check (private.is_phone(customer_phone)),
  service_id uuid,
  starts_at timestamptz not null,
  note text check (length(note) <= 500),
  status public.appointment_status not null default 'pending',
  created_at timestamptz not null default private.now(),
  foreign key (business_id, service_id) references public.services (business_id, id) on delete set null (service_id)
);
create index on public.appointments (business_id, starts_at);
create index on public.appointments (user_id, starts_at);
create index on public.appointments (created_at);
comment on table public.appointments is 'Requests for a time, which the business confirms, changes or cancels. They hold no slot.';
comment on column public.appointments.user_id is 'Set only when the person asked themselves. Null for one that the business wrote down.';
comment on column public.appointments.note is 'The customer sees it too.';

create trigger tidy before insert or update on public.appointments
  for each row execute function private.tidy('customer_name', 'customer_phone:phone', 'note:text');
create trigger audit after insert or update or delete on public.appointments for each row
  execute function private.audit('marketplace', 'manage_appointments', 'user_id', 'customer_name', 'customer_phone', 'note');
create trigger announce after insert or update or delete on public.appointments
  for each row execute function private.announce('marketplace', 'manage_appointments', 'appointments');

alter table public.appointments enable row level security;

create policy select_party on public.appointments for select to authenticated using (
  user_id = (select private.caller())
  or business_id = any ((select private.businesses_with('manage_appointments'))::uuid[])
);
create policy insert_managed on public.appointments for insert to authenticated
  with check (business_id = any ((select private.businesses_with('manage_appointments'))::uuid[]));
create policy update_managed on public.appointments for update to authenticated
  using (business_id = any ((select private.businesses_with('manage_appointments'))::uuid[]));
create policy delete_managed on public.appointments for delete to authenticated
  using (business_id = any ((select private.businesses_with('manage_appointments'))::uuid[]));

grant
  select,
  insert (business_id, customer_name, customer_phone, service_id, starts_at, note, status),
  update (customer_name, customer_phone, service_id, starts_at, note, status),
  delete
on public.appointments to authenticated;
grant select, insert, update, delete on public.appointments to service_role;
