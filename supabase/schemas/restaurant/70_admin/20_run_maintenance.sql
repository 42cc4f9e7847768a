create function private.trim_restaurant_log(p_business_id uuid, p_is_preview boolean) returns setof jsonb
language sql set search_path = '' as $$
  with aged as (
    select id, created_at from public.restaurant_operations
    where business_id = p_business_id and created_at < private.now() - interval '30 days' order by created_at limit 100000
  ), removed as (
    delete from public.restaurant_operations where not p_is_preview and id in (select id from aged)
  )
  select jsonb_build_object('outcome', 'trimmed', 'count', count(*), 'since', min(created_at)) from aged having count(*) > 0;
$$;

create type public.restaurant_task as enum ('expire_holds', 'close_stale_sessions', 'check_stock', 'trim_log');

create function private.run_restaurant_maintenance(p_business_id uuid, p_task public.restaurant_task, p_is_preview boolean) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_started timestamptz := clock_timestamp();
  v_is_preview boolean := p_is_preview is not false;
  v_findings jsonb[];
begin
  perform private.require(p_business_id, 'restaurant.maintenance.run');
  v_findings := case p_task
    when 'expire_holds' then array(select private.expire_restaurant_holds(p_business_id, v_is_preview))
    when 'close_stale_sessions' then array(select private.close_stale_restaurant_sessions(p_business_id, v_is_preview))
    when 'check_stock' then array(select private.check_restaurant_stock(p_business_id, v_is_preview))
    when 'trim_log' then array(select private.trim_restaurant_log(p_business_id, v_is_preview))
  end;
  if not v_is_preview then
    perform private.log_restaurant_operation(p_task::text, p_business_id, null, v_started);
  end if;
  return to_jsonb(v_findings);
end $$;

grant execute on function private.run_restaurant_maintenance to authenticated;
