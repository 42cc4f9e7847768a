create type public.duty as enum (
  'team_read', 'team_invite', 'team_assign', 'team_move', 'team_suspend', 'team_remove',
  'branches_read',
  'customers_read', 'customers_create', 'customers_update', 'customers_delete', 'customers_hire',
  'audit_read', 'audit_export', 'refusals_read',
  'payments_list', 'payments_read', 'payments_collect', 'payments_capture', 'payments_void', 'payments_refund',
  'payments_configure', 'payments_simulate'
);

create table public.module_duties (
  duty public.duty,
  module text references public.modules,
  permission text not null references public.permissions,
  beyond_own text references public.permissions,
  primary key (duty, module)
);
create index on public.module_duties (module);
create index on public.module_duties (permission);
create index on public.module_duties (beyond_own);
comment on table public.module_duties is
  'Which of a module''s permissions opens each shared feature. This is how core serves trades that it does not know.';
comment on column public.module_duties.beyond_own is
  'For the duties on bills: a second permission, without which the first reaches only bills assigned to the member.';

alter table public.module_duties enable row level security;

create policy select_all on public.module_duties for select to authenticated using (true);

grant select on public.module_duties to authenticated, service_role;

-- In PL/pgSQL, which keeps its plan from one request to the next.
create function private.duty_permission(p_module text, p_duty public.duty) returns text
language plpgsql stable set search_path = '' set plan_cache_mode = force_generic_plan as $$
begin
  return (select permission from public.module_duties where module = p_module and duty = p_duty);
end $$;

-- The duties that change who may do what. No platform role has them inside a business.
create function private.is_handing_out(p_duty public.duty) returns boolean
language sql immutable set search_path = ''
return p_duty in ('team_invite', 'team_assign', 'team_move', 'team_suspend', 'team_remove');
