-- Oldest first, with what left the board a moment ago. It names every key, so no price and no guest can slip in.
create function private.restaurant_kitchen_queue(p_branch_id uuid) returns jsonb
language plpgsql stable security definer set search_path = '' as $$
declare
  v_business_id uuid := private.require_restaurant_branch(p_branch_id, 'restaurant.kitchen.queue.read');
  v_recently timestamptz := private.now() - private.restaurant_undo_time();
begin
  return jsonb_build_object(
    'now', private.now(),
    'late_minutes', (private.restaurant_settings_of(v_business_id)).late_minutes,
    'orders', (
      select coalesce(jsonb_agg(jsonb_build_object(
        'id', o.id, 'number', o.number, 'status', o.status, 'table', t.name, 'note', o.note, 'cancel_reason', o.cancel_reason,
        'created_at', o.created_at, 'can_undo', o.moved_at >= v_recently and o.status not in ('new', 'cancelled'),
        'lines', (
          select jsonb_agg(jsonb_build_object('position', position, 'name', name, 'options', options, 'note', note, 'quantity', quantity) order by position)
          from public.restaurant_order_lines where order_id = o.id
        )
      ) order by o.created_at, o.number), '[]')
      from public.restaurant_orders o
      join public.restaurant_sessions s on s.id = o.session_id
      join public.restaurant_tables t on t.id = s.table_id
      where o.branch_id = p_branch_id and (o.status < 'served' or o.moved_at >= v_recently)
    )
  );
end $$;

grant execute on function private.restaurant_kitchen_queue to authenticated;
