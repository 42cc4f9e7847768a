-- Gives up to 500 events of a branch, or of one session in it, from one event on, and announces them
-- again, so that a screen which missed them catches up. Nothing is done a second time.
create function private.replay_restaurant_events(p_branch_id uuid, p_from_id bigint, p_session_id uuid) returns setof public.restaurant_events
language plpgsql security definer set search_path = '' as $$
declare
  v_started timestamptz := clock_timestamp();
  v_business_id uuid := private.require_restaurant_branch(p_branch_id, 'restaurant.realtime.admin');
  v_events public.restaurant_events[] := array(
    select e from public.restaurant_events e
    where branch_id = p_branch_id and id >= p_from_id and (p_session_id is null or session_id = p_session_id)
    order by id limit 500
  );
begin
  perform private.announce_restaurant_event(v_business_id, p_branch_id, session_id, kind)
  from (select distinct session_id, kind from unnest(v_events)) news;
  perform private.log_restaurant_operation('events_replayed', v_business_id, p_branch_id, v_started);
  return query select * from unnest(v_events);
end $$;

grant execute on function private.replay_restaurant_events to authenticated;
