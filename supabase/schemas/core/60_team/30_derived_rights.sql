-- Views rather than functions, so that a filter on the person or the permission reaches the indexes.

create view private.active_seats with (security_invoker) as
  select s.id, s.business_id, s.module, s.branch_id, m.user_id
  from public.member_seats s
  join public.members m on m.id = s.member_id and m.business_id = s.business_id
  join public.business_modules bm on bm.business_id = s.business_id and bm.module = s.module
  where bm.is_enabled and not m.is_suspended and not s.is_suspended;
comment on view private.active_seats is 'Seats that count: the module is on and nothing is suspended.';

-- Lateral, so that every plan starts from the person's seats. As a plain join it reads all who hold a role.
create view private.seat_grants with (security_invoker) as
  select s.id as seat_id, given.*
  from public.member_seats s, lateral (
    select rp.permission, rp.scope, mr.role_id
    from public.member_roles mr join public.role_permissions rp using (role_id) where mr.seat_id = s.id
    union all
    select permission, scope, null from public.member_overrides where seat_id = s.id and not is_denied
  ) given;
comment on view private.seat_grants is 'What a seat was given, by a role or (role_id null) personally, before denials.';

create view private.derived_rights with (security_invoker) as
  select b.owner_id as user_id, b.id as business_id, bm.module, rp.permission, rp.scope, null::uuid as branch_id
  from public.businesses b
  join public.profiles person on person.id = b.owner_id and not person.is_suspended
  join public.business_modules bm on bm.business_id = b.id and bm.is_enabled
  join public.roles r on r.module = bm.module and r.is_top
  join public.role_permissions rp on rp.role_id = r.id
  union all
  select s.user_id, s.business_id, s.module, g.permission, g.scope, case g.scope when 'branch' then s.branch_id end
  from private.active_seats s
  join public.profiles person on person.id = s.user_id and not person.is_suspended
  join private.seat_grants g on g.seat_id = s.id
  where (g.scope <> 'branch' or s.branch_id is not null)
    and not exists (
      select from public.member_overrides o where o.seat_id = s.id and o.permission = g.permission and o.is_denied
    );
comment on view private.derived_rights is
  'The one definition of who holds what in a business, as its owner or a member. Read its copy, private.rights.';
