-- A session's orders and money. adjusted is all that the till did to the sum of the orders, which the receipt spells out.
create function private.describe_restaurant_bill(p_session public.restaurant_sessions) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (
    select to_jsonb(p_session) - '{join_code}'::text[] || jsonb_build_object(
      'table', t.name, 'branch', br.name, 'business', b.name, 'time_zone', b.time_zone,
      'address', concat_ws(', ', br.street, br.ward, p.name), 'phone', coalesce(br.phone, b.phone),
      'total', tab.total, 'goodwill', coalesce(bill.goodwill, 0), 'written_off', coalesce(bill.written_off, 0),
      'paid', coalesce(bill.paid - bill.refunded, 0), 'due', tab.due, 'owed', tab.owed, 'pay_token', bill.pay_token,
      'adjusted', tab.total - (
        select coalesce(sum(l.quantity * l.unit_price), 0) from public.restaurant_orders o join public.restaurant_order_lines l on l.order_id = o.id
        where o.session_id = p_session.id and o.status <> 'cancelled'
      ),
      'is_on_account', exists (select from public.sales where id = p_session.id and is_on_account and customer_id is not null),
      'orders', (
        select coalesce(jsonb_agg(jsonb_build_object(
          'id', o.id, 'number', o.number, 'status', o.status, 'note', o.note, 'cancel_reason', o.cancel_reason, 'created_at', o.created_at,
          'lines', (
            select jsonb_agg(jsonb_build_object(
              'position', position, 'name', name, 'options', options, 'note', note, 'quantity', quantity, 'unit_price', unit_price
            ) order by position)
            from public.restaurant_order_lines where order_id = o.id
          )
        ) order by o.day, o.number), '[]')
        from public.restaurant_orders o where o.session_id = p_session.id
      )
    )
    from public.restaurant_tabs tab left join public.bills bill on bill.id = tab.bill_id, public.restaurant_tables t, public.branches br
    join public.businesses b on b.id = br.business_id join public.provinces p on p.code = br.province_code
    where tab.session_id = p_session.id and t.id = p_session.table_id and br.id = p_session.branch_id
  );
end $$;

create function private.restaurant_bill(p_session_id uuid) returns jsonb
language plpgsql stable security definer set search_path = '' as $$
declare
  v_session public.restaurant_sessions := (select s from public.restaurant_sessions s where id = p_session_id);
begin
  perform private.require_restaurant_party(v_session, 'restaurant.cashier.unpaid.read');
  return private.describe_restaurant_bill(v_session);
end $$;

-- The bill, with the cart at the menu's prices and the code that lets others in.
create function private.restaurant_session(p_session_id uuid) returns jsonb
language plpgsql stable security definer set search_path = '' as $$
declare
  v_session public.restaurant_sessions := (select s from public.restaurant_sessions s where id = p_session_id);
begin
  perform private.require_restaurant_party(v_session, 'restaurant.ops.carts.get');
  return private.describe_restaurant_bill(v_session) || jsonb_build_object(
    'join_code', v_session.join_code,
    'guests', (select count(*) from public.restaurant_guests where session_id = p_session_id),
    'cart', (
      select coalesce(jsonb_agg(jsonb_build_object(
        'id', i.id, 'dish_id', i.dish_id, 'name', offer.name, 'options', offer.options, 'note', i.note,
        'quantity', i.quantity, 'unit_price', offer.unit_price,
        'held_until', (select expires_at from public.restaurant_holds where cart_item_id = i.id),
        'problem', case
          when not offer.is_offered or not offer.are_options_valid then 'not_offered'
          when private.is_restaurant_cart_short(i.branch_id, i.session_id, i.dish_id) then 'sold_out'
        end
      ) order by i.position), '[]')
      from public.restaurant_cart_items i, private.restaurant_offer(i.branch_id, i.dish_id, i.option_ids) offer
      where i.session_id = p_session_id
    )
  );
end $$;

grant execute on function private.restaurant_bill, private.restaurant_session to authenticated;
