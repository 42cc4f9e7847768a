-- A row of an import is a variant. Its cells are text, and a blank one leaves what is there.
create function private.read_shop_import(p_rows jsonb) returns table (
  number int, sku text, name text, label text, category text, description text, price text, list_price text, cost text, stock text
)
language sql immutable set search_path = '' as $$
  select number::int, private.tidy_shop_code(r ->> 'sku'), private.tidy_line(r ->> 'name'), private.tidy_line(r ->> 'label'),
    private.tidy_line(r ->> 'category'), private.tidy_text(r ->> 'description'), nullif(trim(r ->> 'price'), ''),
    nullif(trim(r ->> 'list_price'), ''), nullif(trim(r ->> 'cost'), ''), nullif(trim(r ->> 'stock'), '')
  from jsonb_array_elements(p_rows) with ordinality typed (r, number);
$$;

create function private.check_shop_import(p_business_id uuid, p_rows jsonb) returns table (row_number int, field text, problem text)
language plpgsql stable security definer set search_path = '' as $$
declare
  c_money constant text := '^[0-9]{1,9}$';
begin
  perform private.require(p_business_id, 'shop.products.bulk');
  if jsonb_typeof(p_rows) is distinct from 'array' or jsonb_array_length(p_rows) not between 1 and 10000 then
    perform private.fail('PT422', 'shop_import_size', 'rows');
  end if;
  if exists (select from jsonb_array_elements(p_rows) r where trim(r ->> 'cost') <> '') then
    perform private.require(p_business_id, 'shop.analytics.view_advanced');
  end if;

  return query
    select s.number, fault.field, fault.problem
    from (select *, row_number() over (partition by sku order by number) as nth from private.read_shop_import(p_rows)) s
    left join public.shop_variants known on known.business_id = p_business_id and known.sku = s.sku and not known.is_archived,
      lateral (values
        ('sku', case
          when s.sku is null then 'required' when length(s.sku) > 40 then 'too_long'
          when s.sku !~ '^[A-Z0-9][A-Z0-9._/-]*$' then 'invalid' when s.nth > 1 then 'repeated'
        end),
        ('name', case when s.name is null and known.id is null then 'required' when length(s.name) > 160 then 'too_long' end),
        ('label', case when length(s.label) > 80 then 'too_long' end),
        ('category', case when length(s.category) > 60 then 'too_long' end),
        ('price', case when s.price is null and known.id is null then 'required' when s.price !~ c_money then 'invalid' end),
        ('list_price', case when s.list_price !~ c_money then 'invalid' end),
        ('cost', case when s.cost !~ c_money then 'invalid' end),
        ('stock', case when s.stock !~ '^([0-9]{1,6}|1000000)$' and s.stock is distinct from known.stock::text then 'invalid' end),
        ('description', case when length(s.description) > 5000 then 'too_long' end)
      ) fault (field, problem)
    where fault.problem is not null
    order by s.number;
end $$;

grant execute on function private.check_shop_import to authenticated;
