create table public.module_duties (
  duty text check (duty ~ '^[a-z_]{1,40}$'),
  module text references public.modules,
  permission text not null references public.permissions,
  beyond_own text references public.permissions,
  primary key (duty, module)
);
create index on public.module_duties (module);
create index on public.module_duties (permission);
create index on public.module_duties (beyond_own);
comment on table public.module_duties is
  'Which of a module''s permissions opens each shared feature. This is how a module serves those that it does not know.';
comment on column public.module_duties.beyond_own is
  'A second permission, without which the duty has the scope own.';

alter table public.module_duties enable row level security;

create policy select_all on public.module_duties for select to authenticated using (true);

grant select on public.module_duties to authenticated, service_role;

create function private.duty_permission(p_module text, p_duty text) returns text
language plpgsql stable set search_path = '' as $$
begin
  return (select permission from public.module_duties where module = p_module and duty = p_duty);
end $$;

-- The duties that change who may do what. No platform role has them inside a business.
create function private.is_handing_out(p_duty text) returns boolean
language sql immutable set search_path = ''
return p_duty in ('team_invite', 'team_assign', 'team_move', 'team_suspend', 'team_remove');
