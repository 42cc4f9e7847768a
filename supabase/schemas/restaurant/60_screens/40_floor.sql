create function private.restaurant_floor(p_branch_id uuid) returns jsonb
language plpgsql stable security definer set search_path = '' as $$
begin
  perform private.require_restaurant_branch(p_branch_id, 'restaurant.ops.tables.read');
  return (
    select coalesce(jsonb_agg(jsonb_build_object(
      'id', t.id, 'name', t.name, 'area', t.area, 'seats', t.seats, 'shape', t.shape, 'x', t.x, 'y', t.y,
      'state', case
        when s.bill_requested_at is not null and tab.due > 0 then 'paying'
        when s.id is not null then 'seated'
        when r.id is not null then 'reserved'
        else 'free'
      end,
      'reserved_for', r.starts_at,
      'session', case when s.id is not null then jsonb_build_object(
        'id', s.id, 'opened_at', s.opened_at, 'party_size', s.party_size, 'total', tab.total, 'due', tab.due,
        'ready_orders', (select count(*) from public.restaurant_orders where session_id = s.id and status = 'ready')
      ) end
    ) order by t.area, t.y, t.x), '[]')
    from public.restaurant_tables t
    left join public.restaurant_sessions s on s.table_id = t.id and s.closed_at is null
    left join public.restaurant_tabs tab on tab.session_id = s.id
    cross join private.restaurant_reservation_at(t.id) r
    where t.branch_id = p_branch_id and t.removed_at is null
  );
end $$;

grant execute on function private.restaurant_floor to authenticated;
