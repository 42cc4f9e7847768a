create function private.set_member_suspended(p_member_id uuid, p_is_suspended boolean, p_module text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_seat_id uuid;
begin
  perform private.require_member(p_member_id, p_module, 'team_suspend');

  if p_module is null then
    update public.members set is_suspended = p_is_suspended where id = p_member_id;
    return;
  end if;

  update public.member_seats set is_suspended = p_is_suspended
  where member_id = p_member_id and module = p_module and is_suspended is distinct from p_is_suspended
  returning id into v_seat_id;

  if found and not p_is_suspended then
    perform private.require_can_wake(v_seat_id);
  end if;
end $$;

grant execute on function private.set_member_suspended to authenticated;
