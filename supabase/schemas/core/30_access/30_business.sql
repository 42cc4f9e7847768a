-- Policies call these once per statement, inside (select …), and compare an indexed column with
-- the result. Their queries take longer to plan than to run, so they keep one plan for all callers.
-- A suspended or deleted account has no rows in private.rights, so its readers need no caller().

-- The businesses in which the caller, as owner or member, holds any of these at exactly this scope.
create function private.my_businesses_with(p_permissions text[], p_scope public.scope default 'all') returns uuid[]
language plpgsql stable security definer set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  v_caller uuid := private.token_user();
begin
  return array(
    select business_id from private.rights where user_id = v_caller and permission = any (p_permissions) and scope = p_scope
  );
end $$;

-- The same for one permission, and by any route. For a platform Admin it lists every business with
-- the module, so the policy of a table that grows without end uses closed_modules() instead.
create function private.businesses_with(p_permission text, p_scope public.scope default 'all') returns uuid[]
language plpgsql stable security definer set search_path = '' set plan_cache_mode = force_generic_plan as $$
begin
  if p_scope = 'all' and p_permission = any (private.platform_permissions()) then
    return array(
      select business_id from public.business_modules
      where is_enabled and module = (select module from public.permissions where key = p_permission)
    );
  end if;
  return private.my_businesses_with(array[p_permission], p_scope);
end $$;

-- The branches to which the caller's permission is held.
create function private.branches_with(p_permission text) returns uuid[]
language plpgsql stable security definer set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  v_caller uuid := private.token_user();
begin
  return array(select branch_id from private.rights where user_id = v_caller and permission = p_permission and scope = 'branch');
end $$;

-- The businesses that the caller owns or works in.
create function private.my_businesses() returns uuid[]
language plpgsql stable security definer set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  v_caller uuid := private.caller();
begin
  return array(
    select id from public.businesses where owner_id = v_caller
    union
    select business_id from public.members where user_id = v_caller and not is_suspended
  );
end $$;

-- For rows that name the permission that they need. Leaves out what the platform role gives.
create function private.my_rights()
returns table (business_id uuid, permission text, scope public.scope, branch_id uuid)
language plpgsql stable rows 100 security definer set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  v_caller uuid := private.token_user();
begin
  return query
    select r.business_id, r.permission, r.scope, r.branch_id from private.rights r where r.user_id = v_caller;
end $$;

-- The permissions with which the caller reads every row, and so may read copies of any.
create function private.my_whole_rights() returns table (business_id uuid, permission text)
language plpgsql stable rows 100 security definer set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  v_caller uuid := private.token_user();
begin
  return query
    select r.business_id, r.permission from private.rights r join public.permissions p on p.key = r.permission
    where r.user_id = v_caller and r.scope = 'all' and (p.copies_need is null or exists (
      select from private.rights other where other.user_id = v_caller and other.business_id = r.business_id and other.permission = p.copies_need
    ));
end $$;

grant execute on function private.my_whole_rights to authenticated;

-- The widest scope that someone holds in a business as its owner or a member, or null.
create function private.person_scope(p_user_id uuid, p_business_id uuid, p_permission text) returns public.scope
language plpgsql stable set search_path = '' set plan_cache_mode = force_generic_plan as $$
begin
  return (
    select max(scope) from private.rights
    where user_id = p_user_id and business_id = p_business_id and permission = p_permission
  );
end $$;

-- The widest scope that the caller holds in a business by any route, or null.
create function private.scope_in(p_business_id uuid, p_permission text) returns public.scope
language plpgsql stable set search_path = '' set plan_cache_mode = force_generic_plan as $$
begin
  if p_permission = any (private.platform_permissions()) and exists (
    select from public.business_modules m join public.permissions p using (module)
    where m.business_id = p_business_id and m.is_enabled and p.key = p_permission
  ) then
    return 'all';
  end if;
  return private.person_scope(private.caller(), p_business_id, p_permission);
end $$;

-- The first line of a definer function: the caller holds the permission for the whole business.
create function private.require(p_business_id uuid, p_permission text) returns void
language plpgsql stable security definer set search_path = '' as $$
begin
  if private.scope_in(p_business_id, p_permission) is distinct from 'all' then
    perform private.refuse('permission_denied', p_permission, p_business_id);
  end if;
end $$;

-- Whether the caller's permission reaches a row that is in this branch and assigned to this user.
create function private.reaches(p_business_id uuid, p_permission text, p_branch_id uuid, p_assignee_id uuid)
returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return coalesce(case private.scope_in(p_business_id, p_permission)
    when 'all' then true
    when 'branch' then p_branch_id = any (private.branches_with(p_permission))
    when 'own' then p_assignee_id = private.caller()
  end, false);
end $$;

-- The first line where the permission may be held for a branch or for one's own rows.
create function private.require_reach(p_business_id uuid, p_permission text, p_branch_id uuid, p_assignee_id uuid) returns void
language plpgsql stable set search_path = '' as $$
begin
  if not private.reaches(p_business_id, p_permission, p_branch_id, p_assignee_id) then
    perform private.refuse('permission_denied', p_permission, p_business_id);
  end if;
end $$;

-- The caller holds the permission at some scope, which the function that asks must then respect.
create function private.require_any_scope(p_business_id uuid, p_permission text) returns public.scope
language plpgsql stable set search_path = '' as $$
declare
  v_scope public.scope := private.scope_in(p_business_id, p_permission);
begin
  if v_scope is null then
    perform private.refuse('permission_denied', p_permission, p_business_id);
  end if;
  return v_scope;
end $$;

grant execute on function
  private.my_businesses_with, private.businesses_with, private.branches_with, private.my_businesses, private.my_rights,
  private.require
to authenticated;
