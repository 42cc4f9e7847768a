-- Every branch that any of these permissions reaches, at either scope, so that a policy is one
-- comparison which an index on branch_id answers.
create function private.restaurant_branches_with_any(p_permissions text[]) returns uuid[]
language plpgsql stable security definer set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  v_caller uuid := private.token_user();
begin
  return array(
    select distinct b.id from private.rights r join public.branches b using (business_id)
    where r.user_id = v_caller and r.permission = any (p_permissions)
      and (r.scope = 'all' or r.scope = 'branch' and b.id = r.branch_id)
  );
end $$;

create function private.restaurant_branches_with(p_permission text) returns uuid[]
language plpgsql stable set search_path = '' as $$
begin
  return private.restaurant_branches_with_any(array[p_permission]);
end $$;

-- The businesses in which the caller holds a permission at any scope.
create function private.restaurants_with(p_permission text) returns uuid[]
language plpgsql stable set search_path = '' as $$
begin
  return private.businesses_with(p_permission) || private.businesses_with(p_permission, p_scope => 'branch');
end $$;

grant execute on function
  private.restaurant_branches_with_any, private.restaurant_branches_with, private.restaurants_with
to authenticated;

-- Gives the branch's business. A branch that does not exist is refused like one out of reach.
create function private.require_restaurant_branch(p_branch_id uuid, p_permission text) returns uuid
language plpgsql stable set search_path = '' as $$
declare
  v_business_id uuid := (select business_id from public.branches where id = p_branch_id);
begin
  perform private.require_reach(v_business_id, p_permission, p_branch_id, null);
  return v_business_id;
end $$;

-- Whether the caller may see the restaurant: anybody while it is listed, and its own people always.
create function private.is_restaurant_visible(p_business_id uuid) returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return exists (
    select from public.businesses b join public.business_modules m on m.business_id = b.id
    where b.id = p_business_id and m.module = 'restaurant' and m.is_enabled
      and (b.status = 'active' or b.id = any (private.my_businesses()))
  );
end $$;

create function private.visible_restaurant_branch(p_branch_id uuid) returns public.branches
language plpgsql stable set search_path = '' as $$
declare
  v_branch public.branches := (select b from public.branches b where id = p_branch_id);
begin
  if not private.is_restaurant_visible(v_branch.business_id) then
    perform private.fail('PT404', 'restaurant_not_found');
  end if;
  return v_branch;
end $$;
