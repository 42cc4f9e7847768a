-- The businesses whose team the caller is in, as the owner or as a member, suspended or not.
create function private.my_teams() returns uuid[]
language plpgsql stable security definer set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  v_caller uuid := private.caller();
begin
  return array(
    select id from public.businesses where owner_id = v_caller
    union all
    select business_id from public.members where user_id = v_caller
  );
end $$;

create function private.my_memberships() returns uuid[]
language plpgsql stable security definer set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  v_caller uuid := private.caller();
begin
  return array(select id from public.members where user_id = v_caller);
end $$;

-- The caller, and the members whom RLS shows them. Whoever manages users sees every profile, and needs no list.
create function private.visible_people() returns uuid[]
language plpgsql stable set search_path = '' set plan_cache_mode = force_generic_plan set enable_seqscan = off as $$
begin
  if private.has_flag('canManageUsers') then
    return '{}';
  end if;
  return array(select user_id from public.members) || private.caller();
end $$;

create function private.my_branches() returns uuid[]
language plpgsql stable security definer set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  v_caller uuid := private.caller();
begin
  return array(select branch_id from private.active_seats where user_id = v_caller and branch_id is not null);
end $$;

grant execute on function private.my_teams, private.my_memberships, private.visible_people, private.my_branches to authenticated;
