create type private.shop_import_row as (
  number int, product_id uuid, category_id uuid, sku text, name text, label text, description text,
  price bigint, list_price bigint, cost bigint, stock int,
  is_new boolean
);

-- Each row with its product: that of its SKU, or else one of the same name, or else a new id that rows of
-- one name share.
create function private.match_shop_import(p_business_id uuid, p_rows jsonb) returns private.shop_import_row[]
language sql set search_path = '' as $$
  with sheet as (select *, gen_random_uuid() as new_id from private.read_shop_import(p_rows)),
  named as (
    select distinct on (lower(name)) id, lower(name) as name from public.shop_products where business_id = p_business_id and not is_archived
  )
  select array_agg(matched::private.shop_import_row) from (
    select s.number, coalesce(v.product_id, named.id, first_value(s.new_id) over (partition by lower(s.name) order by s.number)), c.id,
      s.sku, s.name, s.label, s.description, coalesce(s.price::bigint, v.price), s.list_price::bigint, s.cost::bigint, s.stock::int, v.id is null
    from sheet s
    left join public.shop_variants v on v.business_id = p_business_id and v.sku = s.sku and not v.is_archived
    left join named on named.name = lower(s.name)
    left join public.shop_categories c on c.business_id = p_business_id and lower(c.name) = lower(s.category)
  ) matched;
$$;

create function private.write_imported_variants(p_business_id uuid, p_rows private.shop_import_row[], p_is_new boolean) returns void
language plpgsql set search_path = '' as $$
begin
  insert into public.shop_variants as v (business_id, product_id, label, sku, price, list_price, cost)
  select p_business_id, product_id, label, sku, price, list_price, cost from unnest(p_rows) where is_new = p_is_new order by number
  on conflict (business_id, sku) where not is_archived do update set
    label = coalesce(excluded.label, v.label), price = excluded.price,
    list_price = coalesce(excluded.list_price, v.list_price), cost = coalesce(excluded.cost, v.cost)
  where (v.label, v.price, v.list_price, v.cost) is distinct from (
    coalesce(excluded.label, v.label), excluded.price, coalesce(excluded.list_price, v.list_price), coalesce(excluded.cost, v.cost)
  );

  -- A look-up for each row, whatever the statistics say of a table that has just grown.
  insert into public.shop_stock_moves (business_id, variant_id, kind, change)
  select p_business_id, v.id, 'imported', s.stock - v.stock
  from unnest(p_rows) s, lateral (
    select id, stock from public.shop_variants where business_id = p_business_id and sku = s.sku and not is_archived limit 1
  ) v
  where s.is_new = p_is_new and s.stock <> v.stock;
end $$;

-- All or nothing. Sent twice it changes nothing more, because rows are matched by SKU and stock is set, not added.
create function private.import_shop_products(p_business_id uuid, p_rows jsonb) returns int
language plpgsql security definer set search_path = '' as $$
declare
  v_rows private.shop_import_row[];
begin
  perform private.require(p_business_id, 'shop.products.bulk');
  perform private.lock_shop_catalogue(p_business_id);
  if exists (select from private.check_shop_import(p_business_id, p_rows)) then
    perform private.fail('PT422', 'shop_import_has_errors', 'rows');
  end if;

  insert into public.shop_categories (business_id, name)
  select distinct on (lower(category)) p_business_id, category from private.read_shop_import(p_rows)
  where category is not null order by lower(category), number
  on conflict do nothing;
  v_rows := private.match_shop_import(p_business_id, p_rows);

  -- Of a product's rows, the first that fills a cell decides it.
  merge into public.shop_products p using (
    select product_id, (array_remove(array_agg(name order by number), null))[1] as name,
      (array_remove(array_agg(category_id order by number), null))[1] as category_id,
      (array_remove(array_agg(description order by number), null))[1] as description
    from unnest(v_rows) group by product_id
  ) s on p.id = s.product_id
  when matched then update set
    name = coalesce(s.name, p.name), category_id = coalesce(s.category_id, p.category_id), description = coalesce(s.description, p.description)
  when not matched then insert (id, business_id, name, category_id, description)
    values (s.product_id, p_business_id, s.name, s.category_id, s.description);

  -- No checkout can see a new variant yet, so checkouts wait only while known ones change.
  perform private.write_imported_variants(p_business_id, v_rows, true);
  perform private.keep_shop_catalogue_small(p_business_id);
  if exists (select from unnest(v_rows) where not is_new) then
    perform private.settle_shop(p_business_id);
    perform private.write_imported_variants(p_business_id, v_rows, false);
  end if;
  return cardinality(v_rows);
end $$;

grant execute on function private.import_shop_products to authenticated;
