create table public.admin_users (
  id uuid primary key default gen_random_uuid(),
  user_id uuid not null unique references public.profiles on delete cascade,
  email text not null check (length(email) <= 255),
  role public.admin_role not null,
  permissions jsonb not null check (private.is_admin_permissions(permissions)),
  is_locked boolean not null default false,
  created_at timestamptz not null default private.now()
);
comment on table public.admin_users is 'The platform team. Rights are bound to user_id.';
comment on column public.admin_users.email is 'Filled from the account, for display and look-up. It gives no rights.';
comment on column public.admin_users.permissions is
  'Exactly the 14 flags of admin_presets, each true or false. Leave it null in a new row to get the role''s preset.';
comment on column public.admin_users.is_locked is 'A locked admin is an ordinary user, from their next request.';

create function private.fill_admin_user() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  new.email := (select email from public.profiles where id = new.user_id);
  if tg_op = 'INSERT' and new.permissions is null then
    new.permissions := (select permissions from public.admin_presets where role = new.role);
  end if;
  return new;
end $$;

create trigger fill before insert or update on public.admin_users
  for each row execute function private.fill_admin_user();
create trigger log_activity after insert or update or delete on public.admin_users
  for each row execute function private.log_activity('user_id');

alter table public.admin_users enable row level security;

create policy select_own_or_managed on public.admin_users for select to authenticated using (
  user_id = (select private.caller()) and not is_locked or (select private.has_flag('canManageUsers'))
);
create policy update_others on public.admin_users for update to authenticated
  using ((select private.has_flag('canManageUsers', true)) and user_id <> (select private.caller()));
create policy delete_others on public.admin_users for delete to authenticated
  using ((select private.has_flag('canManageUsers', true)) and user_id <> (select private.caller()));

grant select, update (role, permissions, is_locked), delete on public.admin_users to authenticated;
grant select, insert, update, delete on public.admin_users to service_role;
