-- Locks the order's session, which may be closed: a party can pay and leave before the board is tidied.
create function private.require_restaurant_order(p_order_id uuid) returns public.restaurant_orders
language plpgsql set search_path = '' as $$
begin
  perform private.require_restaurant_branch((select branch_id from public.restaurant_orders where id = p_order_id), 'restaurant.orders.status.change');
  perform from public.restaurant_sessions where id = (select session_id from public.restaurant_orders where id = p_order_id) for no key update;
  return (select o from public.restaurant_orders o where id = p_order_id);
end $$;

create function private.restaurant_undo_time() returns interval
language sql immutable set search_path = '' return interval '5 minutes';

-- One step on, or soon afterwards one step back. It names both ends, so that a double touch, or a
-- second tablet that is a moment behind, cannot move an order twice.
create function private.move_restaurant_order(p_order_id uuid, p_from public.restaurant_order_status, p_to public.restaurant_order_status)
returns void
language plpgsql security definer set search_path = '' as $$
declare
  c_steps constant public.restaurant_order_status[] := '{new,preparing,ready,served}';
  v_started timestamptz := clock_timestamp();
  v_order public.restaurant_orders := private.require_restaurant_order(p_order_id);
  v_step int := array_position(c_steps, p_to) - array_position(c_steps, p_from);
begin
  if (v_step in (1, -1)) is not true then
    perform private.fail('PT422', 'restaurant_order_step', 'to_status');
  end if;
  if v_order.status = p_to then
    return;
  end if;
  if v_order.status <> p_from then
    perform private.fail('PT409', 'restaurant_order_moved');
  end if;
  if v_step = -1 and v_order.moved_at < private.now() - private.restaurant_undo_time() then
    perform private.fail('PT409', 'restaurant_undo_too_late');
  end if;

  update public.restaurant_orders set status = p_to, moved_at = private.now() where id = p_order_id;
  perform private.record_restaurant_event(
    v_order.business_id, v_order.branch_id, v_order.session_id, 'order_moved',
    jsonb_build_object('number', v_order.number, 'status', p_to), v_started
  );
end $$;

grant execute on function private.move_restaurant_order to authenticated;
