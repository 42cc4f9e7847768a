-- The product that a row belongs to: that of its SKU, or else one of the same name, or else a new one.
create function private.import_shop_product(p_business_id uuid, p_product_id uuid, p_name text, p_category text, p_description text)
returns uuid
language plpgsql set search_path = '' as $$
declare
  v_category_id uuid := (select id from public.shop_categories where business_id = p_business_id and lower(name) = lower(p_category));
  v_id uuid := coalesce(p_product_id, (
    select id from public.shop_products
    where business_id = p_business_id and lower(name) = lower(p_name) and not is_archived limit 1
  ));
begin
  if p_category is not null and v_category_id is null then
    insert into public.shop_categories (business_id, name) values (p_business_id, p_category) returning id into v_category_id;
  end if;

  if v_id is null then
    insert into public.shop_products (business_id, category_id, name, description)
    values (p_business_id, v_category_id, p_name, p_description) returning id into v_id;
  else
    update public.shop_products
    set name = coalesce(p_name, name), category_id = coalesce(v_category_id, category_id), description = coalesce(p_description, description)
    where id = v_id;
  end if;
  return v_id;
end $$;

create index on public.shop_products (business_id, lower(name));

-- All or nothing. Sent twice it changes nothing more, because rows are matched by SKU and stock is set, not added.
create function private.import_shop_products(p_business_id uuid, p_rows jsonb) returns int
language plpgsql security definer set search_path = '' set plan_cache_mode = force_custom_plan as $$
declare
  v_row record;
  v_variant public.shop_variants;
  v_product_id uuid;
begin
  perform private.require(p_business_id, 'shop.products.bulk');
  perform private.settle_shop(p_business_id);
  if exists (select from private.check_shop_import(p_business_id, p_rows)) then
    perform private.fail('PT422', 'shop_import_has_errors', 'rows');
  end if;

  for v_row in select * from private.read_shop_import(p_rows) loop
    select * into v_variant from public.shop_variants where business_id = p_business_id and sku = v_row.sku and not is_archived;
    v_product_id := private.import_shop_product(p_business_id, v_variant.product_id, v_row.name, v_row.category, v_row.description);

    insert into public.shop_variants as v (business_id, product_id, label, sku, price, list_price, cost)
    values (
      p_business_id, v_product_id, v_row.label, v_row.sku, coalesce(v_row.price::bigint, v_variant.price),
      v_row.list_price::bigint, v_row.cost::bigint
    )
    on conflict (business_id, sku) where not is_archived do update set
      label = coalesce(excluded.label, v.label), price = excluded.price,
      list_price = coalesce(excluded.list_price, v.list_price), cost = coalesce(excluded.cost, v.cost)
    returning * into v_variant;

    if v_row.stock::int <> v_variant.stock then
      insert into public.shop_stock_moves (business_id, variant_id, kind, change)
      values (p_business_id, v_variant.id, 'imported', v_row.stock::int - v_variant.stock);
    end if;
  end loop;

  perform private.keep_shop_catalogue_small(p_business_id);
  return jsonb_array_length(p_rows);
end $$;

grant execute on function private.import_shop_products to authenticated;
