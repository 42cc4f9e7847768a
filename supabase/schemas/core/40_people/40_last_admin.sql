-- Whether anyone is left who can appoint admins.
create function private.has_managing_admin() returns boolean
language sql stable set search_path = ''
return exists (select from public.admin_users where private.person_has_flag(user_id, 'canManageUsers', true));

create function private.keep_last_admin() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  if tg_table_name = 'profiles' and not exists (select from public.admin_users where user_id = old.id and role = 'Admin') then
    return null;
  end if;
  -- Two Admins who lock each other take turns here, and the second sees what the first did.
  perform pg_advisory_xact_lock(hashtext('tiem.last_admin'));
  if not private.has_managing_admin() then
    perform private.fail('PT409', 'last_admin');
  end if;
  return null;
end $$;

create trigger keep_last_admin after update or delete on public.admin_users for each row
  when (old.role = 'Admin' and not old.is_locked and old.permissions -> 'canManageUsers' = 'true')
  execute function private.keep_last_admin();
create trigger keep_last_admin after update of is_suspended on public.profiles for each row
  when (new.is_suspended) execute function private.keep_last_admin();
