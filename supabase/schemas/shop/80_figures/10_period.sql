-- The instants of a run of the business's own days. A year at most, so that no figure reads all of history.
create function private.shop_period(p_business_id uuid, p_from date, p_to date, out zone text, out starts timestamptz, out ends timestamptz)
language plpgsql stable set search_path = '' as $$
begin
  if (p_to - p_from between 0 and 365) is not true then
    perform private.fail('PT422', 'shop_period_invalid', 'to_day');
  end if;
  select time_zone into zone from public.businesses where id = p_business_id;
  starts := p_from::timestamp at time zone zone;
  ends := (p_to + 1)::timestamp at time zone zone;
end $$;

-- The one definition of a sale: an order placed in the period that is not cancelled, lapsed, returned or a
-- test. Its value is its goods less its discount, without shipping. Goodwill and write-offs come off the goods first,
-- and then off the shipping, so that the two add up to the bill's total.
create function private.shop_sales(p_business_id uuid, p_from date, p_to date) returns table (
  id uuid, day date, buyer_id uuid, payment_method public.shop_payment_method, voucher_code text, province_code text,
  subtotal bigint, discount bigint, given_up bigint, shipping_fee bigint, sales bigint
)
language plpgsql stable set search_path = '' as $$
declare
  v_period record := private.shop_period(p_business_id, p_from, p_to);
begin
  return query
    select o.id, (o.created_at at time zone v_period.zone)::date, o.buyer_id, o.payment_method, o.voucher_code, o.province_code,
      o.subtotal, o.discount, off_goods, greatest(o.shipping_fee - (o.goodwill + o.written_off - off_goods), 0), o.subtotal - o.discount - off_goods
    from public.shop_order_list o, lateral (select least(o.goodwill + o.written_off, o.subtotal - o.discount)) reduced (off_goods)
    where o.business_id = p_business_id and o.created_at >= v_period.starts and o.created_at < v_period.ends
      and not o.is_test and o.status < 'cancelled';
end $$;

-- Each line with its share of all that came off the order. Unrounded, so that only totals are.
create function private.shop_sold_lines(p_business_id uuid, p_from date, p_to date)
returns table (day date, variant_id uuid, quantity int, sales numeric, margin numeric)
language sql stable set search_path = '' as $$
  select s.day, l.variant_id, l.quantity, net, net - l.cost * l.quantity
  from private.shop_sales(p_business_id, p_from, p_to) s
  join public.shop_order_lines l on l.order_id = s.id,
    coalesce(l.price::numeric * l.quantity * s.sales / nullif(s.subtotal, 0), 0) net;
$$;
