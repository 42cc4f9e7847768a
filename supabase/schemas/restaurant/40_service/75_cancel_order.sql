-- Takes an order off the bill and frees its stock. One that was served is food given away: that
-- takes the right to refund as well, and its stock stays consumed.
create function private.cancel_restaurant_order(p_order_id uuid, p_reason text, p_seen_status public.restaurant_order_status, p_key uuid)
returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_started timestamptz := clock_timestamp();
  v_order public.restaurant_orders := private.require_restaurant_order(p_order_id);
begin
  if not (private.claim_key('cancel_restaurant_order', coalesce(p_key, gen_random_uuid()), jsonb_build_array(p_order_id, p_reason))).is_new then
    return;
  end if;
  if v_order.status <> p_seen_status then
    perform private.fail('PT409', 'restaurant_order_moved');
  end if;
  if v_order.status = 'served' then
    perform private.require_restaurant_branch(v_order.branch_id, 'restaurant.payments.refund');
  end if;
  if v_order.status = 'cancelled' then
    perform private.fail('PT409', 'restaurant_order_moved');
  end if;
  if private.tidy_line(p_reason) is null then
    perform private.fail('PT422', 'restaurant_reason_required', 'reason');
  end if;

  update public.restaurant_orders set status = 'cancelled', cancel_reason = p_reason, moved_at = private.now() where id = p_order_id;
  if v_order.status <> 'served' then
    perform private.move_restaurant_stock(branch_id, dish_id, portions, 'cancellation', p_reason, p_order_id)
    from (
      select branch_id, dish_id, (
        select sum(kept_quantity)::int from private.sale_line_values where sale_id = v_order.session_id and source_id = p_order_id and item_id = dish_id
      ) from public.restaurant_stock_movements where order_id = p_order_id order by dish_id
    ) consumed (branch_id, dish_id, portions) where portions > 0;
  end if;
  perform private.unsell_restaurant_order(v_order, private.tidy_line(p_reason));

  perform private.record_restaurant_event(
    v_order.business_id, v_order.branch_id, v_order.session_id, 'order_cancelled',
    jsonb_build_object('number', v_order.number, 'reason', private.tidy_line(p_reason)), v_started
  );
end $$;

grant execute on function private.cancel_restaurant_order to authenticated;
