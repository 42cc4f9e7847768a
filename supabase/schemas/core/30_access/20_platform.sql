-- Whether someone is an active admin with the flag and, where asked, the role Admin as well.
-- One statement and one plan, since policies ask several times in a request.
create function private.person_has_flag(p_user_id uuid, p_flag text, p_needs_admin_role boolean default false)
returns boolean
language plpgsql stable set search_path = '' set plan_cache_mode = force_generic_plan set enable_seqscan = off as $$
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

-- For "mine, or all with the flag": `id between (select first_id_if(flag)) and last_id()` covers
-- every row for that admin and none for others. Unlike `or has_flag()`, an index can answer it.
create function private.first_id_if(p_flag text, p_needs_admin_role boolean default false) returns uuid
language plpgsql stable set search_path = '' as $$
begin
  return case when private.has_flag(p_flag, p_needs_admin_role) then uuid '00000000-0000-0000-0000-000000000000' end;
end $$;

create function private.last_id() returns uuid
language sql immutable parallel safe set search_path = ''
return uuid 'ffffffff-ffff-ffff-ffff-ffffffffffff';

-- The business permissions that the caller holds everywhere, as a platform Admin.
create function private.platform_permissions() returns text[]
language plpgsql stable security definer set search_path = '' as $$
begin
  if not private.has_flag('canManageBusinesses', true) then
    return '{}';
  end if;
  return array(select key from public.permissions where is_open_to_platform);
end $$;

grant execute on function
  private.has_flag, private.first_id_if, private.last_id, private.platform_permissions
to authenticated;
