-- The caller's rights in one business, or null if they have no place in it.
-- Here and below, `offset 0` keeps a look-up from becoming a read of all that a member of many businesses has.
create function private.access_in(p_business_id uuid) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_caller uuid := private.caller();
begin
  return (with own as (
    select permission, scope from private.rights where user_id = v_caller and business_id = p_business_id
  ), platform as (
    select p.key, 'all'::public.scope
    from public.permissions p join public.business_modules m using (module)
    where m.business_id = p_business_id and m.is_enabled and p.key = any ((select private.platform_permissions())::text[])
  ), held as (
    select permission, max(scope) as scope from (table own union all table platform) both_routes group by permission
  ), duties as (
    select d.module, array_agg(d.duty order by d.duty) as duties
    from public.module_duties d join held using (permission)
    where d.permission in (select permission from own where scope = 'all') or not private.is_handing_out(d.duty)
    group by d.module
  ), seats as (
    select s.module, s.branch_id, m.position from private.active_seats s join public.modules m on m.key = s.module
    where s.user_id = v_caller and s.business_id = p_business_id and s.branch_id is not null
  )
  select jsonb_build_object(
    'id', b.id,
    'slug', b.slug,
    'name', b.name,
    'status', b.status,
    'time_zone', b.time_zone,
    'is_platform', not is_insider,
    'modules', array(
      select m.key from public.business_modules bm join public.modules m on m.key = bm.module
      where bm.business_id = b.id and bm.is_enabled and m.is_trade order by m.position
    ),
    'branch_id', (select branch_id from seats order by position limit 1),
    'branch_ids', (select coalesce(jsonb_object_agg(module, branch_id), '{}') from seats),
    'permissions', (select coalesce(jsonb_object_agg(permission, scope), '{}') from held),
    'duties', (select coalesce(jsonb_object_agg(module, duties), '{}') from duties)
  )
  from public.businesses b,
    lateral (
      select private.is_owner(v_caller, b.id)
        or exists (select from public.members where business_id = b.id and user_id = v_caller and not is_suspended offset 0)
    ) place (is_insider)
  where b.id = p_business_id and (is_insider or exists (table platform)));
end $$;

create function private.my_access(p_business_id uuid) returns jsonb
language plpgsql stable security definer set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  v_caller uuid := private.caller();
  v_platform text[] := private.platform_permissions();
  v_admin public.admin_users := (select a from public.admin_users a where user_id = v_caller and not is_locked);
  v_business_ids uuid[] := case when p_business_id is null then private.my_businesses() else array[p_business_id] end;
begin
  return jsonb_build_object(
    'admin', case when v_admin.id is not null then
      jsonb_build_object('role', v_admin.role, 'permissions', v_admin.permissions)
    end,
    'capabilities', (
      select coalesce(jsonb_object_agg(key, scope), '{}')
      from (
        select key, case
          when holder = 'everyone' or holder = 'account' and v_caller is not null then 'all'
          when v_admin.permissions -> admin_flag = 'true' or key = any (v_platform) then 'all'
          when exists (select from private.rights where user_id = v_caller and permission = key offset 0) then 'own'
        end as scope
        from public.permissions where module is null or module = 'marketplace'
      ) capability
      where scope is not null
    ),
    'businesses', (
      select coalesce(jsonb_agg(access order by access ->> 'name'), '[]')
      from unnest(v_business_ids) id, private.access_in(id) access where access is not null
    )
  );
end $$;

grant execute on function private.my_access to anon, authenticated, service_role;
