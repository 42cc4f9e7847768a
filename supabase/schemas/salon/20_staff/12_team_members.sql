-- The marketplace's team members are the salon's staff. The salon writes them through functions.
alter policy select_public_or_managed on public.team_members using (
  exists (select from public.businesses b where b.id = business_id and b.status = 'active' offset 0)
  or business_id = any ((select private.businesses_with('manage_team_members'))::uuid[])
  or business_id = any ((select private.businesses_with('salon.staff.read'))::uuid[])
);
alter policy delete_managed on public.team_members using (
  business_id = any ((select private.businesses_with('manage_team_members'))::uuid[])
  or business_id = any ((select private.businesses_with('salon.staff.manage'))::uuid[])
);
alter policy select_managed on public.team_member_contacts using (
  business_id = any ((select private.businesses_with('manage_team_members'))::uuid[])
  or business_id = any ((select private.businesses_with('salon.staff.update'))::uuid[])
  or team_member_id = any ((select private.own_salon_staff('salon.staff.update'))::uuid[])
);

create view public.salon_team with (security_invoker) as
  select
    s.id, s.business_id, m.name, m.title, m.photo_path, m.position, s.color, s.is_bookable, s.weekly_hours, s.user_id,
    c.phone, c.email,
    (select i.email from public.pending_invitations i where i.id = s.invitation_id) as invited_email
  from public.salon_staff s
  join public.team_members m on m.id = s.id
  left join public.team_member_contacts c on c.team_member_id = s.id;
comment on view public.salon_team is 'A salon''s staff. Phone and e-mail are null for a reader who may not edit that person.';

grant select on public.salon_team to authenticated, service_role;
