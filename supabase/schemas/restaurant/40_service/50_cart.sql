-- The same dish, options and note add to the line that has them, so two phones adding at once lose nothing.
create function private.add_restaurant_cart_item(p_session_id uuid, p_dish_id uuid, p_quantity int, p_option_ids uuid[], p_note text, p_key uuid)
returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_started timestamptz := clock_timestamp();
  v_session public.restaurant_sessions := private.require_open_restaurant_session(p_session_id, 'restaurant.ops.carts.items.upsert', true);
  v_option_ids uuid[] := array(select distinct id from unnest(p_option_ids) id order by id);
  v_line_id uuid := (
    select id from public.restaurant_cart_items
    where session_id = p_session_id and dish_id = p_dish_id and option_ids = v_option_ids and note is not distinct from private.tidy_line(p_note)
    limit 1
  );
  v_item public.restaurant_cart_items;
begin
  if not (private.claim_key('add_restaurant_cart_item', coalesce(p_key, gen_random_uuid()), jsonb_build_array(p_session_id, p_dish_id, p_quantity, v_option_ids, p_note))).is_new then
    return v_line_id;
  end if;
  if (p_quantity between 1 and 99) is not true then
    perform private.fail('PT422', 'restaurant_cart_quantity', 'quantity');
  end if;
  perform private.check_restaurant_dish(v_session.business_id, p_dish_id);
  perform private.check_restaurant_offer(v_session.branch_id, p_dish_id, v_option_ids);

  update public.restaurant_cart_items set quantity = quantity + p_quantity where id = v_line_id returning * into v_item;
  if not found then
    if (select count(*) from public.restaurant_cart_items where session_id = p_session_id) >= 60 then
      perform private.fail('PT422', 'restaurant_cart_full');
    end if;
    insert into public.restaurant_cart_items (business_id, branch_id, session_id, dish_id, option_ids, quantity, note)
    values (v_session.business_id, v_session.branch_id, p_session_id, p_dish_id, v_option_ids, p_quantity, p_note)
    returning * into v_item;
  end if;

  perform private.hold_restaurant_stock(v_item, true);
  perform private.record_restaurant_cart_change(v_session, v_item.dish_id, v_item.quantity, v_started);
  return v_item.id;
end $$;

grant execute on function private.add_restaurant_cart_item to authenticated;

create function private.record_restaurant_cart_change(
  p_session public.restaurant_sessions, p_dish_id uuid, p_quantity int, p_started timestamptz
) returns void
language plpgsql set search_path = '' as $$
begin
  perform private.spend('restaurant_cart_change', p_session.id || ' ' || private.caller());
  perform private.record_in_restaurant_session(p_session, 'cart_changed', p_started, jsonb_build_object(
    'dish', (select name from public.restaurant_dishes where id = p_dish_id), 'quantity', p_quantity
  ));
end $$;
