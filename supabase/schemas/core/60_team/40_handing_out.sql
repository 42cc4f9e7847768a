-- Who may give what. Each takes the giver, because an invitation is checked again, against its
-- sender, when it is accepted. None of them counts a platform role.

create function private.is_owner(p_user_id uuid, p_business_id uuid) returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return exists (select from public.businesses where id = p_business_id and owner_id = p_user_id);
end $$;

create function private.has_team_duty(p_user_id uuid, p_business_id uuid, p_module text, p_duty text)
returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return private.is_owner(p_user_id, p_business_id)
    or private.person_scope(p_user_id, p_business_id, private.duty_permission(p_module, p_duty)) is not distinct from 'all';
end $$;

-- The owner gives anything. Others give what they hold, at no wider scope, and a branch scope only
-- in their own branch. A role that another role appoints is the one exception.
create function private.can_hand_out(
  p_user_id uuid, p_business_id uuid, p_permission text, p_scope public.scope, p_branch_id uuid,
  p_role_id uuid default null
) returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return private.is_owner(p_user_id, p_business_id)
    or exists (
      select from private.team_rights
      where user_id = p_user_id and business_id = p_business_id and key = p_permission
        and (scope = 'all' or scope = p_scope and (scope = 'own' or branch_id = p_branch_id))
    )
    or exists (
      select from public.roles r
      join public.member_roles held on held.role_id = r.appointed_by
      join private.active_seats s on s.id = held.seat_id
      where r.id = p_role_id and s.user_id = p_user_id and s.business_id = p_business_id
    );
end $$;

create function private.can_hand_out_role(p_user_id uuid, p_business_id uuid, p_role_id uuid, p_branch_id uuid)
returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return not exists (
    select from public.role_permissions
    where role_id = p_role_id
      and not private.can_hand_out(p_user_id, p_business_id, permission, scope, p_branch_id, p_role_id)
  );
end $$;

-- Reinstating, moving and lifting a denial bring rights to life, so they are handing out too.
-- Call it after the change, with the part of the seat that the change woke. A permission wakes all that imply it, in any seat.
create function private.require_can_wake(
  p_seat_id uuid, p_permission text default null, p_scope public.scope default null
) returns void
language plpgsql stable set search_path = '' as $$
begin
  if exists (
    select from public.member_seats changed
    join public.member_seats s on s.member_id = changed.member_id
    join private.seat_grants g on g.seat_id = s.id
    where changed.id = p_seat_id
      and case
        when p_permission is null then s.id = changed.id
        else (g.permission, g.scope) in (select permission, scope from private.implications where implied = p_permission)
      end
      and g.scope = coalesce(p_scope, g.scope)
      and (g.scope <> 'branch' or s.branch_id is not null)
      and not exists (
        select from private.lost_permissions lost where (lost.member_id, lost.permission, lost.scope) = (s.member_id, g.permission, g.scope)
      )
      and not private.can_hand_out(private.caller(), s.business_id, g.permission, g.scope, s.branch_id, g.role_id)
  ) then
    perform private.refuse('beyond_own_rights');
  end if;
end $$;

-- What the caller may give in a business, so that pages offer no more. A branch scope is judged in
-- the caller's own branch.
create function private.grantable(p_business_id uuid) returns jsonb
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller uuid := private.caller();
  v_is_owner boolean := private.is_owner(v_caller, p_business_id);
  v_modules text[] := array(
    select key from public.modules
    where key <> 'core' and (
      private.has_team_duty(v_caller, p_business_id, key, 'team_invite')
      or private.has_team_duty(v_caller, p_business_id, key, 'team_assign')
    )
  );
begin
  return jsonb_build_object(
    'role_ids', array(
      select r.id from public.roles r
      left join private.active_seats s on s.user_id = v_caller and s.business_id = p_business_id and s.module = r.module
      where (r.is_preset or r.business_id = p_business_id) and r.module = any (v_modules)
        and (v_is_owner or private.can_hand_out_role(v_caller, p_business_id, r.id, s.branch_id))
    ),
    'permissions', (
      select coalesce(jsonb_object_agg(key, case when v_is_owner then 'all' else held.scope end), '{}')
      from public.permissions
      left join (
        select key, max(scope) from private.team_rights where user_id = v_caller and business_id = p_business_id group by 1
      ) held (key, scope) using (key)
      where module = any (v_modules) and (v_is_owner or held.scope is not null)
    )
  );
end $$;

grant execute on function private.grantable to authenticated;
