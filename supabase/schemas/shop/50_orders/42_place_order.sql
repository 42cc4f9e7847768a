create function private.place_shop_order(
  p_business_id uuid, p_items jsonb, p_delivery jsonb, p_method public.shop_payment_method, p_key uuid, p_voucher_id uuid,
  p_seen_total bigint
) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_buyer_id uuid := private.require_shop_customer(p_business_id);
  v_to public.shop_orders := private.read_shop_delivery(p_delivery);
  v_claim record := private.claim_key('place_shop_order', p_key, jsonb_build_array(p_business_id, p_items, p_delivery, p_method, p_voucher_id));
  v_reference text := private.new_reference('MH');
  v_shop public.shop_settings;
  v_quote jsonb;
  v_is_prepaid boolean;
  v_lapses_at timestamptz;
  v_bill public.bills;
begin
  if not v_claim.is_new then
    return v_claim.id;
  end if;
  perform private.settle_shop(p_business_id);
  perform private.spend('shop_order', v_buyer_id::text);

  v_shop := private.listed_shop(p_business_id);
  v_quote := private.quote_shop_cart(p_business_id, p_items, v_to.province_code, p_voucher_id);
  perform private.check_shop_order(v_shop, p_items, v_quote, p_method);
  perform private.require_seen_total(p_seen_total, (v_quote ->> 'total')::bigint);

  v_is_prepaid := p_method <> 'cod' and (v_quote ->> 'total')::bigint > 0;
  v_lapses_at := private.now() + make_interval(hours => case when v_is_prepaid then v_shop.payment_hours else v_shop.confirm_hours end);

  insert into public.shop_orders (
    id, business_id, reference, buyer_id, customer_link_id, recipient_name, phone, province_code, ward, street, note,
    summary, subtotal, discount, shipping_fee, voucher_id, voucher_code, payment_method, due, pay_by, confirm_by
  )
  select
    v_claim.id, p_business_id, v_reference, v_buyer_id, private.shop_card_of(p_business_id, v_buyer_id, v_to.recipient_name, v_to.phone),
    v_to.recipient_name, v_to.phone, v_to.province_code, v_to.ward, v_to.street, v_to.note,
    (
      select string_agg(format('%s × %s', line ->> 'quantity', line ->> 'name'), ', ' order by place)
      from jsonb_array_elements(v_quote -> 'lines') with ordinality quoted (line, place)
    ),
    subtotal, discount, shipping_fee, p_voucher_id, voucher_code, p_method, total,
    case when v_is_prepaid then v_lapses_at end, case when not v_is_prepaid then v_lapses_at end
  from jsonb_to_record(v_quote) quote (subtotal bigint, discount bigint, shipping_fee bigint, total bigint, voucher_code text);

  insert into public.shop_order_lines (business_id, order_id, variant_id, position, name, label, sku, price, cost, quantity)
  select p_business_id, v_claim.id, v.id, place, line ->> 'name', v.label, v.sku, (line ->> 'price')::bigint, v.cost, (line ->> 'quantity')::int
  from jsonb_array_elements(v_quote -> 'lines') with ordinality quoted (line, place)
  join public.shop_variants v on v.id = (line ->> 'variant_id')::uuid;

  insert into public.shop_stock_moves (business_id, variant_id, kind, change, order_id)
  select business_id, variant_id, 'ordered', -quantity, order_id from public.shop_order_lines where order_id = v_claim.id;
  update public.shop_vouchers set used = used + 1 where id = p_voucher_id;

  perform private.sell_shop_order(v_claim.id);
  if (v_quote ->> 'total')::bigint > 0 then
    v_bill := private.bill_sale(v_claim.id, jsonb_build_object(
      'kind', 'shop_order', 'description', v_reference, 'payer_id', v_buyer_id, 'return_path', '/account/purchases/' || v_claim.id, 'expires_at', v_lapses_at
    ));
    update public.shop_orders set bill_id = v_bill.id, pay_token = v_bill.pay_token where id = v_claim.id;
  end if;
  if p_method = 'transfer' and v_bill.id is not null then
    perform private.start_transfer(v_bill.pay_token, null);
  end if;
  perform private.record_shop_step(v_claim.id, 'placed');
  return v_claim.id;
end $$;

grant execute on function private.place_shop_order to authenticated;
