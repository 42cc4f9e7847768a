create type public.right_obstacle as enum ('account_suspended', 'module_off', 'suspended', 'denied', 'no_branch');

-- Each permission that a member was given or denied, with its sources. scope is what they hold now,
-- read from private.rights; where that is nothing, obstacle says why.
create function private.member_rights(p_member_id uuid)
returns table (
  module text, permission text, scope public.scope, branch_id uuid,
  role_ids uuid[], personal public.permission_setting, obstacle public.right_obstacle
)
language sql stable security definer set search_path = '' as $$
  select
    s.module, p.key, held.scope, s.branch_id,
    array(select role_id from private.seat_grants where seat_id = s.id and permission = p.key and role_id is not null),
    case when o.is_denied then 'deny' else coalesce(o.scope::text, 'inherit') end::public.permission_setting,
    case
      when held.scope is not null then null
      when person.is_suspended then 'account_suspended'
      when not bm.is_enabled then 'module_off'
      when m.is_suspended or s.is_suspended then 'suspended'
      when o.is_denied then 'denied'
      else 'no_branch'
    end::public.right_obstacle
  from public.member_seats s
  join public.members m on m.id = s.member_id
  join public.profiles person on person.id = m.user_id
  join public.business_modules bm on bm.business_id = s.business_id and bm.module = s.module
  join public.permissions p on p.module = s.module
  left join public.member_overrides o on o.seat_id = s.id and o.permission = p.key
  cross join private.person_scope(m.user_id, s.business_id, p.key) held (scope)
  where s.member_id = p_member_id
    and (
      m.user_id = private.caller() or private.is_owner(private.caller(), s.business_id)
      or private.reaches(s.business_id, private.duty_permission(s.module, 'team_read'), s.branch_id, null)
    )
    and (o.is_denied or exists (select from private.seat_grants where seat_id = s.id and permission = p.key))
  order by p.position;
$$;

grant execute on function private.member_rights to authenticated;
