create function private.add_restaurant_order(p_id uuid, p_session public.restaurant_sessions, p_note text) returns int
language plpgsql set search_path = '' as $$
declare
  v_day date := private.business_day(p_session.business_id, p_session.branch_id);
  v_number int;
begin
  perform pg_advisory_xact_lock(hashtextextended('tiem.restaurant_order_number.' || p_session.branch_id, 0));
  select coalesce(max(number), 0) + 1 into v_number from public.restaurant_orders where branch_id = p_session.branch_id and day = v_day;

  insert into public.restaurant_orders (id, business_id, branch_id, session_id, day, number, note)
  values (p_id, p_session.business_id, p_session.branch_id, p_session.id, v_day, v_number, p_note);
  insert into public.restaurant_order_lines (business_id, branch_id, session_id, order_id, position, dish_id, name, options, note, quantity, unit_price)
  select i.business_id, i.branch_id, i.session_id, p_id, row_number() over (order by i.position), i.dish_id,
    offer.name, offer.options, i.note, i.quantity, offer.unit_price
  from public.restaurant_cart_items i, private.restaurant_offer(i.branch_id, i.dish_id, i.option_ids) offer
  where i.session_id = p_session.id;
  return v_number;
end $$;

-- Turns the cart into an order at the menu's prices, consumes its stock, and adds it to the sale.
create function private.send_restaurant_order(p_session_id uuid, p_key uuid, p_note text, p_seen_total bigint) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_started timestamptz := clock_timestamp();
  v_session public.restaurant_sessions := private.require_open_restaurant_session(p_session_id, 'restaurant.ops.orders.create', true);
  v_claim record := private.claim_key('send_restaurant_order', p_key, jsonb_build_array(p_session_id, p_note));
  v_dish_ids uuid[] := array(select distinct dish_id from public.restaurant_cart_items where session_id = p_session_id);
  v_number int;
begin
  if not v_claim.is_new then
    return v_claim.id;
  end if;
  if v_dish_ids = '{}' then
    perform private.fail('PT409', 'restaurant_cart_empty');
  end if;
  perform private.spend('restaurant_order', p_session_id::text);
  perform private.check_restaurant_offer(branch_id, dish_id, option_ids) from public.restaurant_cart_items where session_id = p_session_id;

  perform from public.restaurant_stock where branch_id = v_session.branch_id and dish_id = any (v_dish_ids) order by dish_id for no key update;
  if exists (select from unnest(v_dish_ids) dish_id where private.is_restaurant_cart_short(v_session.branch_id, p_session_id, dish_id)) then
    perform private.fail('PT409', 'restaurant_sold_out');
  end if;

  v_number := private.add_restaurant_order(v_claim.id, v_session, p_note);
  perform private.require_seen_total(p_seen_total, sum(quantity * unit_price)::bigint) from public.restaurant_order_lines where order_id = v_claim.id;
  perform private.move_restaurant_stock(v_session.branch_id, dish_id, -sum(quantity)::int, 'order', null, v_claim.id)
  from public.restaurant_order_lines where order_id = v_claim.id group by dish_id;
  delete from public.restaurant_cart_items where session_id = p_session_id;
  update public.restaurant_sessions set bill_requested_at = null where id = p_session_id and bill_requested_at is not null;
  perform private.sell_restaurant_order(v_session, v_claim.id);

  perform private.record_in_restaurant_session(v_session, 'order_sent', v_started, jsonb_build_object('number', v_number));
  return v_claim.id;
end $$;

grant execute on function private.send_restaurant_order to authenticated;
