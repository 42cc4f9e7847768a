-- Who sees a team. The rule is that of the seats, and the other tables follow their seat.

-- One's own, all in a business that one owns, and those of the modules or the branch whose team one may read.
create policy select_visible on public.member_seats for select to authenticated using (
  member_id = any ((select private.my_memberships())::uuid[])
  or business_id = any ((select private.businesses_with('core.team.manage'))::uuid[])
  or business_id = any ((select private.businesses_with('team_read', 'branch'))::uuid[]) and (
    (business_id, module) in (select business_id, module from private.rights_to('team_read') where scope = 'all')
    or (branch_id, module) in (select branch_id, module from private.rights_to('team_read'))
  )
);

-- A member may be left with no seat.
create policy select_visible on public.members for select to authenticated using (
  user_id = (select private.caller())
  or business_id = any ((select private.businesses_with('core.team.manage'))::uuid[])
  or business_id = any ((select private.businesses_with('team_read', 'branch'))::uuid[])
    and exists (select from public.member_seats s where s.member_id = members.id)
);

create policy select_visible on public.member_roles for select to authenticated
  using (seat_id = any (array(select id from public.member_seats)));

create policy select_visible on public.member_overrides for select to authenticated
  using (seat_id = any (array(select id from public.member_seats)));

-- The presets, the roles of the teams that one may read, and those held in a seat that one sees.
create policy select_visible on public.roles for select to authenticated using (
  business_id is null
  or business_id = any ((select private.businesses_with('team_read'))::uuid[])
    and (business_id, module) in (select business_id, module from private.rights_to('team_read') where scope = 'all')
  or id = any (array(select role_id from public.member_roles))
);

create policy select_visible on public.role_permissions for select to authenticated
  using (role_id = any (array(select id from public.roles)));
