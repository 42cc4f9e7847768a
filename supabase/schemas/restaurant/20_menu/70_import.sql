-- A row has the keys category, name, price and description.
create function private.check_restaurant_import(p_business_id uuid, p_rows jsonb)
returns table (row_number int, field text, problem text)
language plpgsql stable set search_path = '' as $$
begin
  perform private.require(p_business_id, 'restaurant.menu.manage');
  if jsonb_typeof(p_rows) is distinct from 'array' or jsonb_array_length(p_rows) not between 1 and 1000 then
    perform private.fail('PT422', 'restaurant_import_size', 'rows');
  end if;

  return query
    with sheet as (
      select number::int, private.tidy_line(r ->> 'category') as category, private.tidy_line(r ->> 'name') as name,
        private.tidy_line(r ->> 'price') as price, private.tidy_text(r ->> 'description') as description
      from jsonb_array_elements(p_rows) with ordinality typed (r, number)
    )
    select s.number, fault.field, fault.problem
    from (select *, row_number() over (partition by lower(name) order by number) as nth from sheet) s,
      lateral (values
        ('category', case when s.category is null then 'required' when length(s.category) > 60 then 'too_long' end),
        ('name', case when s.name is null then 'required' when length(s.name) > 120 then 'too_long' when s.nth > 1 then 'repeated' end),
        ('price', case
          when s.price is null then 'required' when s.price !~ '^[0-9]{1,8}$' then 'invalid' when s.price::bigint > 50000000 then 'invalid'
        end),
        ('description', case when length(s.description) > 500 then 'too_long' end)
      ) fault (field, problem)
    where fault.problem is not null
    order by s.number;
end $$;

-- All or nothing. A dish that is already on the menu is updated, so a sheet can also change prices.
create function private.import_restaurant_menu(p_business_id uuid, p_rows jsonb) returns int
language plpgsql security definer set search_path = '' as $$
declare
  v_started timestamptz := clock_timestamp();
begin
  perform private.require(p_business_id, 'restaurant.menu.manage');
  if exists (select from private.check_restaurant_import(p_business_id, p_rows)) then
    perform private.fail('PT422', 'restaurant_import_has_errors', 'rows');
  end if;

  insert into public.restaurant_categories (business_id, name)
  select p_business_id, r ->> 'category'
  from jsonb_array_elements(p_rows) with ordinality typed (r, number) order by number
  on conflict (business_id, lower(name)) do nothing;

  insert into public.restaurant_dishes as dish (business_id, category_id, name, price, description)
  select p_business_id, c.id, sheet.name, private.tidy_line(sheet.price)::bigint, sheet.description
  from jsonb_to_recordset(p_rows) sheet (category text, name text, price text, description text)
  join public.restaurant_categories c on c.business_id = p_business_id and lower(c.name) = lower(private.tidy_line(sheet.category))
  on conflict (business_id, lower(name)) do update set
    category_id = excluded.category_id, price = excluded.price, description = coalesce(excluded.description, dish.description);

  perform private.log_restaurant_operation('menu_imported', p_business_id, null, v_started);
  return jsonb_array_length(p_rows);
end $$;

grant execute on function private.check_restaurant_import, private.import_restaurant_menu to authenticated;
