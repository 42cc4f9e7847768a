-- What lapsed orders still hold. It is on sale again, even before it is back in the ledger.
create function private.lapsed_shop_stock(p_business_id uuid) returns table (variant_id uuid, quantity bigint)
language sql stable set search_path = '' as $$
  select l.variant_id, sum(l.quantity)
  from private.lapsed_shop_orders(p_business_id) o join public.shop_order_lines l on l.order_id = o.id
  group by l.variant_id;
$$;

-- A cart is [{"variant_id": …, "quantity": …}]. Nothing else in it is read, a price least of all.
create function private.read_shop_cart(p_items jsonb) returns table (variant_id uuid, quantity int, place int)
language plpgsql stable set search_path = '' as $$
begin
  if jsonb_typeof(p_items) is distinct from 'array' or jsonb_array_length(p_items) not between 1 and 50 then
    perform private.fail('PT422', 'shop_cart_invalid', 'items');
  end if;
  if jsonb_array_length(p_items) <> (
    select count(distinct lower(item ->> 'variant_id')) from jsonb_array_elements(p_items) item
    where item ->> 'variant_id' ~* '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$' and item ->> 'quantity' ~ '^[1-9][0-9]?$'
  ) then
    perform private.fail('PT422', 'shop_cart_invalid', 'items');
  end if;
  return query
    select (item ->> 'variant_id')::uuid, (item ->> 'quantity')::int, number::int
    from jsonb_array_elements(p_items) with ordinality cart (item, number);
end $$;

-- The one calculation of an order: the cart shows it, and the checkout stores it. What is no longer on
-- sale is left out of the lines. Without a province, the fee is that for the rest of the country.
create function private.quote_shop_cart(p_business_id uuid, p_items jsonb, p_province_code text, p_voucher_id uuid) returns jsonb
language plpgsql stable security definer set search_path = '' as $$
declare
  v_shop public.shop_settings := private.listed_shop(p_business_id);
  v_voucher public.shop_vouchers := (select v from public.shop_vouchers v where id = p_voucher_id and business_id = p_business_id);
  v_lines jsonb;
  v_subtotal bigint;
  v_problem public.shop_voucher_problem;
  v_discount bigint := 0;
  v_fee bigint;
begin
  select coalesce(sum(v.price * cart.quantity), 0), coalesce(jsonb_agg(jsonb_build_object(
    'variant_id', v.id, 'product_id', p.id, 'name', p.name, 'label', v.label, 'sku', v.sku, 'price', v.price,
    'quantity', cart.quantity, 'available', least(v.stock + coalesce(lapsed.quantity, 0), 99),
    'picture_path', (select path from public.shop_pictures where product_id = p.id order by variant_id is distinct from v.id, position limit 1)
  ) order by cart.place), '[]')
  into v_subtotal, v_lines
  from private.read_shop_cart(p_items) cart
  join public.shop_variants v on v.id = cart.variant_id and v.business_id = p_business_id and not v.is_archived
  join public.shop_products p on p.id = v.product_id and p.is_published and not p.is_archived
  left join private.lapsed_shop_stock(p_business_id) lapsed on lapsed.variant_id = v.id;

  if p_voucher_id is not null then
    v_problem := private.shop_voucher_problem(v_voucher, v_subtotal);
    v_discount := case when v_problem is null then private.shop_discount(v_voucher, v_subtotal) else 0 end;
  end if;
  v_fee := case
    when v_subtotal - v_discount >= v_shop.free_shipping_from then 0
    when p_province_code = (select province_code from public.businesses where id = p_business_id)
      then coalesce(v_shop.local_shipping_fee, v_shop.shipping_fee)
    else v_shop.shipping_fee
  end;

  return jsonb_build_object(
    'lines', v_lines, 'subtotal', v_subtotal, 'discount', v_discount, 'shipping_fee', v_fee, 'total', v_subtotal - v_discount + v_fee,
    'voucher_code', v_voucher.code, 'voucher_problem', v_problem, 'voucher_minimum', v_voucher.min_subtotal
  );
end $$;

grant execute on function private.quote_shop_cart to anon, authenticated;
