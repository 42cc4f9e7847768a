-- What a price change would do: first the percent, then the sum, then the rounding, half up.
create function private.preview_shop_prices(p_business_id uuid, p_percent int, p_amount bigint, p_round_to int, p_category_id uuid)
returns table (id uuid, sku text, name text, label text, price bigint, new_price bigint, sum_of_prices bigint)
language plpgsql stable security definer set search_path = '' as $$
begin
  perform private.require(p_business_id, 'shop.products.bulk');
  if (p_percent between -99 and 1000 and abs(p_amount) <= 999999999 and p_round_to between 1 and 100000) is not true then
    perform private.fail('PT422', 'shop_price_change_invalid');
  end if;

  return query
    select v.id, v.sku, p.name, v.label, v.price,
      (round((v.price * (100 + p_percent) / 100.0 + p_amount) / p_round_to) * p_round_to)::bigint, (sum(v.price) over ())::bigint
    from public.shop_variants v join public.shop_products p on p.id = v.product_id
    where v.business_id = p_business_id and not v.is_archived and not p.is_archived
      and (p_category_id is null or p.category_id = p_category_id);
end $$;

-- It takes a key, because a repeated request would raise the prices twice.
create function private.reprice_shop_products(
  p_business_id uuid, p_key uuid, p_percent int, p_amount bigint, p_round_to int, p_category_id uuid, p_seen_sum bigint
) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_arguments jsonb := jsonb_build_array(p_business_id, p_percent, p_amount, p_round_to, p_category_id);
begin
  perform private.require(p_business_id, 'shop.products.bulk');
  perform private.lock_shop_catalogue(p_business_id);
  perform private.lock_shop(p_business_id);
  if not (private.claim_key('reprice_shop_products', p_key, v_arguments)).is_new then
    return;
  end if;

  if p_seen_sum <> (select coalesce(sum(price), 0) from private.preview_shop_prices(p_business_id, p_percent, p_amount, p_round_to, p_category_id)) then
    perform private.fail('PT409', 'changed_meanwhile');
  elsif exists (
    select from private.preview_shop_prices(p_business_id, p_percent, p_amount, p_round_to, p_category_id)
    where new_price <> price and new_price not between 1 and 999999999
  ) then
    perform private.fail('PT422', 'shop_price_out_of_range');
  end if;
  update public.shop_variants v set price = change.new_price
  from private.preview_shop_prices(p_business_id, p_percent, p_amount, p_round_to, p_category_id) change
  where v.id = change.id and v.price <> change.new_price;
end $$;

grant execute on function private.preview_shop_prices, private.reprice_shop_products to authenticated;
