create type public.restaurant_task as enum ('expire_holds', 'close_stale_sessions', 'check_stock');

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
  end;
  if not v_is_preview then
    perform private.log_restaurant_operation(p_task::text, p_business_id, null, v_started);
  end if;
  return to_jsonb(v_findings);
end $$;

grant execute on function private.run_restaurant_maintenance to authenticated;
