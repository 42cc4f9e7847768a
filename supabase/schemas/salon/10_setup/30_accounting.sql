create table public.salon_tax_rates (
  id uuid primary key default gen_random_uuid(),
  business_id uuid not null references public.businesses on delete cascade,
  name text not null check (length(name) <= 60),
  percent numeric(4, 2) not null check (percent >= 0),
  unique (business_id, id)
);
create unique index salon_tax_rates_name_key on public.salon_tax_rates (business_id, lower(name));
comment on table public.salon_tax_rates is 'Tax rates, at most 20. A service''s price includes its tax.';

create table public.salon_accounts (
  id uuid primary key default gen_random_uuid(),
  business_id uuid not null references public.businesses on delete cascade,
  code text not null check (length(code) <= 20),
  name text not null check (length(name) <= 120),
  unique (business_id, id),
  constraint salon_accounts_code_key unique (business_id, code)
);
comment on table public.salon_accounts is 'The accounting accounts to which services'' revenue goes, at most 50.';

create trigger tidy before insert or update on public.salon_tax_rates for each row execute function private.tidy('name');
create trigger tidy before insert or update on public.salon_accounts for each row execute function private.tidy('code', 'name');
create trigger limit_rows after insert on public.salon_tax_rates for each row execute function private.limit_rows(20);
create trigger limit_rows after insert on public.salon_accounts for each row execute function private.limit_rows(50);
create trigger audit after insert or update or delete on public.salon_tax_rates
  for each row execute function private.audit('salon', 'salon.taxes.manage');
create trigger audit after insert or update or delete on public.salon_accounts
  for each row execute function private.audit('salon', 'salon.accounts.manage');

alter table public.salon_tax_rates enable row level security;
alter table public.salon_accounts enable row level security;

create policy select_managed on public.salon_tax_rates for select to authenticated
  using (business_id = any ((select private.businesses_with('salon.taxes.manage'))::uuid[]));
create policy insert_managed on public.salon_tax_rates for insert to authenticated
  with check (business_id = any ((select private.businesses_with('salon.taxes.manage'))::uuid[]));
create policy update_managed on public.salon_tax_rates for update to authenticated
  using (business_id = any ((select private.businesses_with('salon.taxes.manage'))::uuid[]));
create policy delete_managed on public.salon_tax_rates for delete to authenticated
  using (business_id = any ((select private.businesses_with('salon.taxes.manage'))::uuid[]));

create policy select_managed on public.salon_accounts for select to authenticated
  using (business_id = any ((select private.businesses_with('salon.accounts.manage'))::uuid[]));
create policy insert_managed on public.salon_accounts for insert to authenticated
  with check (business_id = any ((select private.businesses_with('salon.accounts.manage'))::uuid[]));
create policy update_managed on public.salon_accounts for update to authenticated
  using (business_id = any ((select private.businesses_with('salon.accounts.manage'))::uuid[]));
create policy delete_managed on public.salon_accounts for delete to authenticated
  using (business_id = any ((select private.businesses_with('salon.accounts.manage'))::uuid[]));

grant select, insert (id, business_id, name, percent), update (name, percent), delete on public.salon_tax_rates to authenticated;
grant select, insert (id, business_id, code, name), update (code, name), delete on public.salon_accounts to authenticated;
grant select, insert, update, delete on public.salon_tax_rates, public.salon_accounts to service_role;
