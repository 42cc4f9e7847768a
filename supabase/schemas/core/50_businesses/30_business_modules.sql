create table public.business_modules (
  business_id uuid references public.businesses on delete cascade,
  module text references public.modules,
  is_enabled boolean not null default true,
  primary key (business_id, module)
);
create index on public.business_modules (module, business_id) where is_enabled;
comment on table public.business_modules is 'The modules of a business. Switching one off closes access to it and keeps its data.';

-- Without its row, a module's data would be left with no switch.
create trigger keep_row before delete on public.business_modules for each row execute function private.append_only();
create trigger never_truncate before truncate on public.business_modules execute function private.append_only();

create function private.enable_base_modules() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  insert into public.business_modules (business_id, module) select new.id, key from public.modules where not is_trade;
  return null;
end $$;

create trigger enable_base_modules after insert on public.businesses
  for each row execute function private.enable_base_modules();

create trigger audit after insert or update or delete on public.business_modules
  for each row when (pg_trigger_depth() = 0) execute function private.audit('core', 'core.modules.manage');
create trigger announce after insert or update on public.business_modules
  for each row when (pg_trigger_depth() = 0) execute function private.announce('core', 'core.modules.manage', 'business');

alter table public.business_modules enable row level security;

create policy select_with_business on public.business_modules for select to anon, authenticated
  using (exists (select from public.businesses b where b.id = business_id));

grant select on public.business_modules to anon, authenticated;
grant select, insert, update (is_enabled) on public.business_modules to service_role;

create function private.set_module(p_business_id uuid, p_module text, p_is_enabled boolean) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform private.require(p_business_id, 'core.modules.manage');
  perform private.require_trades(array[p_module]);

  insert into public.business_modules (business_id, module, is_enabled)
  values (p_business_id, p_module, p_is_enabled)
  on conflict (business_id, module) do update set is_enabled = excluded.is_enabled;
end $$;

grant execute on function private.set_module to authenticated;
