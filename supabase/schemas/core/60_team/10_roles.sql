create table public.roles (
  id uuid primary key default gen_random_uuid(),
  business_id uuid references public.businesses on delete cascade,
  is_preset boolean not null generated always as (business_id is null) stored,
  module text not null references public.modules,
  key text unique check (length(key) <= 60),
  name text not null check (length(name) <= 60),
  name_en text check (length(name_en) <= 60),
  is_top boolean not null default false,
  appointed_by uuid references public.roles,
  unique (module, id),
  unique (module, id, is_preset),
  unique (business_id, id),
  constraint roles_preset_check check (
    case when business_id is null then key is not null else key is null and not is_top and appointed_by is null end
  )
);
create unique index roles_name_key on public.roles (business_id, module, lower(name));
create unique index on public.roles (module) where is_top;
create index on public.roles (appointed_by);
comment on table public.roles is 'Named sets of one module''s permissions: presets for every business, and a business''s own.';
comment on column public.roles.is_top is 'The role that the owner holds while the module is on.';
comment on column public.roles.appointed_by is 'Holders of that role may hand this one out without holding its permissions.';

create trigger tidy before insert or update on public.roles for each row execute function private.tidy('name');
create trigger audit after insert or update or delete on public.roles for each row
  execute function private.audit('row', 'duty:team_read', 'is_preset', 'key', 'name_en', 'is_top', 'appointed_by');
create trigger announce after insert or update or delete on public.roles
  for each row execute function private.announce('row', 'duty:team_read', 'team');

alter table public.roles enable row level security;

grant select on public.roles to authenticated, service_role;
