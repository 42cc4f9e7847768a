create table public.test_modes (
  business_id uuid primary key references public.businesses on delete cascade,
  switched_on_at timestamptz not null default private.now()
);
comment on table public.test_modes is 'Businesses in test mode, where a payment''s success may be simulated. Insert to switch on, delete to switch off.';

create trigger audit after insert or delete on public.test_modes
  for each row execute function private.audit('core', 'core.payments.test_mode');

alter table public.test_modes enable row level security;

create policy select_own on public.test_modes for select to authenticated
  using (business_id = any ((select private.my_businesses())::uuid[]));
create policy insert_owned on public.test_modes for insert to authenticated
  with check (business_id = any ((select private.businesses_with('core.payments.test_mode'))::uuid[]));
create policy delete_owned on public.test_modes for delete to authenticated
  using (business_id = any ((select private.businesses_with('core.payments.test_mode'))::uuid[]));

grant select, insert (business_id), delete on public.test_modes to authenticated;
grant select on public.test_modes to service_role;
