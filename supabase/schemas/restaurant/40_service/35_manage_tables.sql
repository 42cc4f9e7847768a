create function private.replace_restaurant_qr(p_table_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_started timestamptz := clock_timestamp();
  v_table public.restaurant_tables := private.require_restaurant_table(p_table_id, 'restaurant.floor.manage');
begin
  update public.restaurant_tables set qr_code = gen_random_uuid() where id = p_table_id;
  perform private.log_restaurant_operation('qr_replaced', v_table.business_id, v_table.branch_id, v_started);
end $$;

create function private.remove_restaurant_table(p_table_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_started timestamptz := clock_timestamp();
  v_table public.restaurant_tables := private.require_restaurant_table(p_table_id, 'restaurant.floor.manage');
begin
  perform private.check_restaurant_table_empty(p_table_id);
  if exists (select from public.restaurant_reservations where table_id = p_table_id and status = 'confirmed' and ends_at > private.now()) then
    perform private.fail('PT409', 'restaurant_table_has_reservations');
  end if;
  update public.restaurant_tables set removed_at = private.now() where id = p_table_id;
  perform private.log_restaurant_operation('table_removed', v_table.business_id, v_table.branch_id, v_started);
end $$;

grant execute on function private.replace_restaurant_qr, private.remove_restaurant_table to authenticated;
