-- Whether someone is an active admin with the flag and, where asked, the role Admin as well.
create function private.person_has_flag(p_user_id uuid, p_flag text, p_needs_admin_role boolean default false)
returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return exists (
    select from public.admin_users
    where user_id = p_user_id
      and not is_locked
      and permissions -> p_flag = 'true'
      and (role = 'Admin' or not p_needs_admin_role)
      and not (select is_suspended from public.profiles where id = p_user_id)
  );
end $$;

create function private.has_flag(p_flag text, p_needs_admin_role boolean default false) returns boolean
language plpgsql stable security definer set search_path = '' as $$
begin
  return private.person_has_flag(private.token_user(), p_flag, p_needs_admin_role);
end $$;

create function private.require_flag(p_flag text, p_needs_admin_role boolean default false) returns void
language plpgsql stable set search_path = '' as $$
begin
  if not private.has_flag(p_flag, p_needs_admin_role) then
    perform private.refuse('permission_denied', (select key from public.permissions where admin_flag = p_flag));
  end if;
end $$;

grant execute on function private.has_flag to authenticated;
