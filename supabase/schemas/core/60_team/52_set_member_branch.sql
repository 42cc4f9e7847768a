create function private.set_member_branch(p_member_id uuid, p_branch_id uuid, p_module text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_member public.members;
  v_seat_id uuid;
begin
  v_member := private.require_member(p_member_id, p_module, 'team_move');
  perform private.require_branch(v_member.business_id, p_branch_id);

  for v_seat_id in
    update public.member_seats set branch_id = p_branch_id
    where member_id = p_member_id and module = coalesce(p_module, module) and branch_id is distinct from p_branch_id
    returning id
  loop
    perform private.require_can_wake(v_seat_id, p_scope => 'branch');
  end loop;
end $$;

grant execute on function private.set_member_branch to authenticated;
