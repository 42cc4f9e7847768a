-- Who sees a team. The rule is that of the seats, and the other tables follow their seat.
-- Each policy first narrows by business, which an index answers.

-- One's own, all in a business that one owns, and those of the modules or the branch whose team one may read.
create policy select_visible on public.member_seats for select to authenticated using (
  (
    business_id = any ((select private.my_teams())::uuid[])
    or business_id between (select private.first_id_if('canManageBusinesses', true)) and (select private.last_id())
  ) and (
    business_id = any ((select private.my_businesses_with('{core.team.manage}'))::uuid[])
    or (business_id, module) in (select * from private.my_modules_on_duty('team_read'))
    or member_id = any ((select private.my_memberships())::uuid[])
    or (branch_id, module) in (select * from private.branches_on_duty('team_read'))
    or module = any ((select private.platform_modules('team_read'))::text[])
      and (business_id, module) not in (select * from private.closed_modules())
  )
);

-- A member may be left with no seat.
create policy select_visible on public.members for select to authenticated using (
  (
    business_id = any ((select private.my_teams())::uuid[])
    or business_id between (select private.first_id_if('canManageBusinesses', true)) and (select private.last_id())
  ) and (
    user_id = (select private.caller())
    or business_id = any ((select private.my_businesses_with('{core.team.manage}'))::uuid[])
    or exists (select from public.member_seats s where s.member_id = members.id offset 0)
  )
);

create policy select_visible on public.member_roles for select to authenticated using (
  (
    business_id = any ((select private.my_teams())::uuid[])
    or business_id between (select private.first_id_if('canManageBusinesses', true)) and (select private.last_id())
  ) and exists (select from public.member_seats s where s.id = seat_id offset 0)
);

create policy select_visible on public.member_overrides for select to authenticated using (
  (
    business_id = any ((select private.my_teams())::uuid[])
    or business_id between (select private.first_id_if('canManageBusinesses', true)) and (select private.last_id())
  ) and exists (select from public.member_seats s where s.id = seat_id offset 0)
);

-- The presets, the roles of the teams that one may read, and those held in a seat that one sees.
create policy select_visible on public.roles for select to authenticated using (
  business_id is null or (
    business_id = any ((select private.my_teams())::uuid[])
    or business_id between (select private.first_id_if('canManageBusinesses', true)) and (select private.last_id())
  ) and (
    (business_id, module) in (select * from private.my_modules_on_duty('team_read'))
    or module = any ((select private.platform_modules('team_read'))::text[])
      and (business_id, module) not in (select * from private.closed_modules())
    or exists (select from public.member_roles h where h.role_business_id = roles.business_id and h.role_id = roles.id offset 0)
  )
);

create policy select_visible on public.role_permissions for select to authenticated using (
  business_id is null or (
    business_id = any ((select private.my_teams())::uuid[])
    or business_id between (select private.first_id_if('canManageBusinesses', true)) and (select private.last_id())
  ) and exists (select from public.roles r where r.id = role_id offset 0)
);
