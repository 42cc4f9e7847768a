create type public.admin_role as enum ('Admin', 'Moderator', 'Editor');

-- An object of exactly the 14 flags, each true or false.
create function private.is_admin_permissions(p_permissions jsonb) returns boolean
language sql immutable set search_path = ''
return case when jsonb_typeof(p_permissions) = 'object' then
  array(select key from jsonb_each(p_permissions) order by key collate "C") = array[
    'canManageAnnouncements', 'canManageBusinesses', 'canManageOrders', 'canManagePackages',
    'canManagePlatformBlog', 'canManageRegistrations', 'canManageSiteContent', 'canManageSupportTickets',
    'canManageSystemSettings', 'canManageUsers', 'canUseAdminTools', 'canViewActivityLog',
    'canViewAnalytics', 'canViewEmailLog'
  ] and not exists (select from jsonb_each(p_permissions) where jsonb_typeof(value) <> 'boolean')
else false end;

grant execute on function private.is_admin_permissions to authenticated, service_role;

create table public.admin_presets (
  role public.admin_role primary key,
  permissions jsonb not null check (private.is_admin_permissions(permissions))
);
comment on table public.admin_presets is 'The flags that a new admin of each role starts with. Editing one changes no existing admin.';

alter table public.admin_presets enable row level security;

create policy select_managed on public.admin_presets for select to authenticated
  using ((select private.has_flag('canManageUsers')));

grant select on public.admin_presets to authenticated, service_role;
