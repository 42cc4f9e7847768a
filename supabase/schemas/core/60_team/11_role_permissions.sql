create table public.role_permissions (
  role_id uuid,
  permission text,
  scope public.scope not null,
  module text not null,
  business_id uuid,
  primary key (role_id, permission),
  constraint role_permissions_role_fkey foreign key (module, role_id) references public.roles (module, id) on delete cascade,
  constraint role_permissions_business_fkey foreign key (business_id, role_id) references public.roles (business_id, id) on delete cascade,
  foreign key (module, permission) references public.permissions (module, key)
);
create index on public.role_permissions (module, role_id);
create index on public.role_permissions (business_id, role_id);
create index on public.role_permissions (module, permission);
create index on public.role_permissions (permission, role_id) include (scope);
comment on table public.role_permissions is 'What each role gives, and at which scope.';

create trigger audit after insert or update or delete on public.role_permissions
  for each row execute function private.audit('row', 'duty:team_read');

alter table public.role_permissions enable row level security;

grant select on public.role_permissions to authenticated, service_role;

create view public.role_list with (security_invoker) as
  select id, business_id, module, name, name_en, is_preset, is_top,
    (select coalesce(jsonb_object_agg(permission, scope), '{}') from public.role_permissions where role_id = r.id) as grants
  from public.roles r;
comment on view public.role_list is 'Roles, each with its permissions as {key: scope}.';

grant select on public.role_list to authenticated, service_role;
