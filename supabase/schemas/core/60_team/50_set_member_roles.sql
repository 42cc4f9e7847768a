create function private.require_roles(p_business_id uuid, p_role_ids uuid[], p_module text default null) returns void
language plpgsql stable set search_path = '' as $$
begin
  if p_role_ids is null or cardinality(p_role_ids) > 20 or not p_role_ids <@ array(
    select id from public.roles
    where (business_id is null or business_id = p_business_id) and module = coalesce(p_module, module) and module <> 'core'
  ) then
    perform private.fail('PT422', 'unknown_role', 'role_ids');
  end if;
end $$;

create function private.add_roles(p_seat public.member_seats, p_role_ids uuid[]) returns void
language sql set search_path = '' as $$
  insert into public.member_roles (seat_id, role_id, business_id, member_id, module, is_preset)
  select p_seat.id, r.id, p_seat.business_id, p_seat.member_id, p_seat.module, r.is_preset
  from public.roles r where r.id = any (p_role_ids) and r.module = p_seat.module
  on conflict do nothing;
$$;

create function private.set_member_roles(p_member_id uuid, p_module text, p_role_ids uuid[], p_seen_role_ids uuid[])
returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_member public.members;
  v_seat public.member_seats;
  v_held uuid[];
begin
  v_member := private.require_member(p_member_id, p_module, 'team_assign');
  v_seat := private.ensure_seat(v_member, p_module);
  perform private.require_roles(v_member.business_id, p_role_ids, p_module);
  v_held := array(select role_id from public.member_roles where seat_id = v_seat.id);
  if not (v_held @> p_seen_role_ids and v_held <@ p_seen_role_ids) then
    perform private.fail('PT409', 'changed_meanwhile');
  end if;

  if exists (
    select from unnest(p_role_ids) wanted (id)
    where not exists (select from public.member_roles where seat_id = v_seat.id and role_id = wanted.id)
      and not private.can_hand_out_role(private.caller(), v_member.business_id, wanted.id, v_seat.branch_id)
  ) then
    perform private.refuse('beyond_own_rights');
  end if;

  delete from public.member_roles where seat_id = v_seat.id and role_id <> all (p_role_ids);
  perform private.add_roles(v_seat, p_role_ids);
end $$;

grant execute on function private.set_member_roles to authenticated;
