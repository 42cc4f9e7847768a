-- A change to a role is a change to everyone who holds it or is invited to it, in their branch.
create function private.require_can_extend_role(p_role public.roles, p_permission text, p_scope public.scope)
returns void
language plpgsql stable set search_path = '' as $$
begin
  if exists (
    select from (
      select (select branch_id from private.active_seats
        where user_id = (select private.caller()) and business_id = p_role.business_id and module = p_role.module)
      union
      select s.branch_id from public.member_roles r join public.member_seats s on s.id = r.seat_id
      where r.role_business_id = p_role.business_id and r.role_id = p_role.id
      union
      select branch_id from public.invitations
      where business_id = p_role.business_id and p_role.id = any (role_ids) and accepted_at is null and revoked_at is null
    ) reached (branch_id)
    where not private.can_hand_out(private.caller(), p_role.business_id, p_permission, p_scope, branch_id)
  ) then
    perform private.refuse('beyond_own_rights');
  end if;
end $$;

create function private.save_role(
  p_business_id uuid, p_module text, p_name text, p_permissions jsonb, p_role_id uuid, p_seen jsonb, p_idempotency_key uuid
) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_role public.roles;
  v_grant record;
  v_new_id uuid := gen_random_uuid();
  v_is_new boolean := true;
begin
  -- The account is locked before the team.
  perform private.hold_account();
  perform private.require_team_duty(p_business_id, p_module, 'team_assign');
  perform private.require_staffable(p_business_id, p_module);
  if jsonb_typeof(p_permissions) is distinct from 'object' or p_permissions = '{}' then
    perform private.fail('PT422', 'permissions_required', 'permissions');
  end if;
  if exists (
    select from public.member_roles r join public.members m on m.id = r.member_id
    where r.role_business_id = p_business_id and r.role_id = p_role_id and m.user_id = (select private.caller())
  ) then
    perform private.refuse('own_rights');
  end if;

  if p_role_id is null then
    if p_idempotency_key is not null then
      select id, is_new into v_new_id, v_is_new
      from private.claim_key('save_role', p_idempotency_key, jsonb_build_array(p_business_id, p_module, p_name, p_permissions));
    end if;
    if not v_is_new then
      return v_new_id;
    end if;
    if (select count(*) from public.roles where business_id = p_business_id and module = p_module) >= 50 then
      perform private.fail('PT422', 'too_many_roles');
    end if;
    insert into public.roles (id, business_id, module, name) values (v_new_id, p_business_id, p_module, p_name)
    returning * into v_role;
  else
    perform private.require_still(jsonb_build_object('name', name, 'permissions', grants), p_seen)
    from public.role_list where id = p_role_id and business_id = p_business_id;
    update public.roles set name = p_name where id = p_role_id and business_id = p_business_id and module = p_module
    returning * into v_role;
    if not found then
      perform private.fail('PT404', 'role_not_found');
    end if;
  end if;

  delete from public.role_permissions where role_id = v_role.id and not p_permissions ? permission;
  for v_grant in
    select key, value from jsonb_each_text(p_permissions)
    except
    select permission, scope::text from public.role_permissions where role_id = v_role.id
  loop
    perform private.require_scope(p_module, v_grant.key, v_grant.value);
    perform private.require_can_extend_role(v_role, v_grant.key, v_grant.value::public.scope);
    insert into public.role_permissions (role_id, permission, scope, module, business_id)
    values (v_role.id, v_grant.key, v_grant.value::public.scope, p_module, p_business_id)
    on conflict (role_id, permission) do update set scope = excluded.scope;
  end loop;
  return v_role.id;
end $$;

create function private.delete_role(p_role_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_role public.roles := (select r from public.roles r where id = p_role_id);
begin
  perform private.require_team_duty(v_role.business_id, v_role.module, 'team_assign');
  if exists (select from public.member_roles where role_business_id = v_role.business_id and role_id = p_role_id) then
    perform private.fail('PT409', 'role_in_use');
  end if;
  delete from public.role_permissions where role_id = p_role_id;
  delete from public.roles where id = p_role_id;
end $$;

grant execute on function private.save_role, private.delete_role to authenticated;
