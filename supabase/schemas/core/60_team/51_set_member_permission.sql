-- A scope grants the permission, deny withholds it, and inherit leaves it to the member's roles.
create type public.permission_setting as enum ('own', 'branch', 'all', 'deny', 'inherit');

create function private.set_member_permission(p_member_id uuid, p_permission text, p_setting public.permission_setting)
returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_module text := (select module from public.permissions where key = p_permission);
  v_scope public.scope := case when p_setting not in ('deny', 'inherit') then p_setting::text end;
  v_member public.members;
  v_seat public.member_seats;
  v_was_denied boolean;
begin
  v_member := private.require_member(p_member_id, v_module, 'team_assign');
  perform private.require_scope(v_module, p_permission, coalesce(v_scope, 'all')::text);
  v_seat := private.ensure_seat(v_member, v_module);

  if v_scope is not null
    and not private.can_hand_out(private.caller(), v_member.business_id, p_permission, v_scope, v_seat.branch_id)
  then
    perform private.refuse('beyond_own_rights');
  end if;

  delete from public.member_overrides where seat_id = v_seat.id and permission = p_permission
  returning is_denied into v_was_denied;

  if p_setting is distinct from 'inherit' then
    insert into public.member_overrides (seat_id, permission, business_id, member_id, module, is_denied, scope)
    values (v_seat.id, p_permission, v_member.business_id, v_member.id, v_module, p_setting = 'deny', v_scope);
  end if;

  if v_was_denied then
    perform private.require_can_wake(v_seat.id, p_permission);
  end if;
end $$;

grant execute on function private.set_member_permission to authenticated;
