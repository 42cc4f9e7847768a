create view public.team with (security_invoker) as
  select
    m.id, m.business_id, m.user_id, p.full_name, p.email, p.phone, m.is_suspended, m.created_at,
    private.fold(concat_ws(' ', p.full_name, p.email)) as search_text,
    array(select module from public.member_seats where member_id = m.id order by module) as modules,
    (
      select coalesce(jsonb_agg(jsonb_build_object(
        'module', s.module,
        'branch_id', s.branch_id,
        'is_suspended', s.is_suspended,
        'role_ids', array(select role_id from public.member_roles where seat_id = s.id)
      ) order by s.module), '[]')
      from public.member_seats s where s.member_id = m.id
    ) as seats
  from public.members m join public.profiles p on p.id = m.user_id;
comment on view public.team is 'Members with their names, and the seats that the reader may see. search_text has no accents.';

grant select on public.team to authenticated, service_role;
