-- Rows of a shared table name their module. Its policy narrows by business, which an index answers,
-- and then keeps the rows whose (business_id, module) is on duty.

-- As owner or member, in any module and at any scope.
create function private.my_businesses_on_duty(p_duty public.duty) returns uuid[]
language plpgsql stable security definer set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  v_caller uuid := private.token_user();
begin
  return array(select distinct business_id from private.duties where user_id = v_caller and duty = p_duty);
end $$;

-- As owner or member.
create function private.my_modules_on_duty(p_duty public.duty, p_scope public.scope default 'all')
returns table (business_id uuid, module text)
language plpgsql stable rows 10 security definer set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  v_caller uuid := private.token_user();
begin
  return query select d.business_id, d.module from private.duties d where d.user_id = v_caller and d.duty = p_duty and d.scope = p_scope;
end $$;

-- Whether the caller has a duty in all the modules of each business where they have it at all, as owners
-- do. A policy that lets in nothing but my_businesses_on_duty() then need not check each row's module.
create function private.is_on_duty_throughout(p_duty public.duty) returns boolean
language plpgsql stable security definer set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  v_caller uuid := private.token_user();
begin
  return not exists (
    select from private.duties d where user_id = v_caller and duty = p_duty
    group by business_id
    having count(*) filter (where scope = 'all') < (select count(*) from public.business_modules where business_id = d.business_id)
  );
end $$;

-- The modules in which the caller has a duty everywhere, as a platform Admin.
create function private.platform_modules(p_duty public.duty) returns text[]
language plpgsql stable security definer
set search_path = '' set plan_cache_mode = force_generic_plan set enable_seqscan = off as $$
begin
  if not private.has_flag('canManageBusinesses', true) then
    return '{}';
  end if;
  return array(
    select d.module from public.module_duties d
    where d.duty = p_duty and (select is_open_to_platform from public.permissions where key = d.permission)
  );
end $$;

-- By any route.
create function private.modules_on_duty(p_duty public.duty, p_scope public.scope default 'all')
returns table (business_id uuid, module text)
language plpgsql stable rows 10 security definer set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  v_everywhere text[] := case p_scope when 'all' then private.platform_modules(p_duty) else '{}' end;
begin
  return query select * from private.my_modules_on_duty(p_duty, p_scope) mine where mine.module <> all (v_everywhere);
  if v_everywhere <> '{}' then
    return query select m.business_id, m.module from public.business_modules m where m.is_enabled and m.module = any (v_everywhere);
  end if;
end $$;

create function private.businesses_on_duty(p_duty public.duty) returns uuid[]
language plpgsql stable set search_path = '' set plan_cache_mode = force_generic_plan as $$
begin
  return array(select distinct business_id from private.modules_on_duty(p_duty));
end $$;

create function private.branches_on_duty(p_duty public.duty) returns table (branch_id uuid, module text)
language plpgsql stable rows 10 security definer set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  v_caller uuid := private.token_user();
begin
  return query select d.branch_id, d.module from private.duties d where d.user_id = v_caller and d.duty = p_duty and d.scope = 'branch';
end $$;

create function private.require_duty(p_business_id uuid, p_module text, p_duty public.duty) returns void
language plpgsql stable set search_path = '' as $$
begin
  perform private.require(p_business_id, private.duty_permission(p_module, p_duty));
end $$;

grant execute on function
  private.my_businesses_on_duty, private.my_modules_on_duty, private.is_on_duty_throughout, private.platform_modules,
  private.modules_on_duty, private.businesses_on_duty, private.branches_on_duty
to authenticated;
