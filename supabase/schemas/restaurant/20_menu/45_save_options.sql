-- A row that is sent with its id keeps it, so the carts that chose it stay valid.
create function private.save_restaurant_option_group(p_dish public.restaurant_dishes, p_group jsonb, p_position int) returns uuid
language plpgsql set search_path = '' as $$
declare
  v_group_id uuid := (select id from public.restaurant_option_groups where dish_id = p_dish.id and id = (p_group ->> 'id')::uuid);
begin
  if coalesce(jsonb_array_length(p_group -> 'options'), 0) not between 1 and 20 then
    perform private.fail('PT422', 'restaurant_options_invalid', 'groups');
  end if;

  insert into public.restaurant_option_groups (id, business_id, dish_id, name, is_required, max_choices, position)
  values (
    coalesce(v_group_id, gen_random_uuid()), p_dish.business_id, p_dish.id, p_group ->> 'name',
    (p_group ->> 'is_required')::boolean, (p_group ->> 'max_choices')::int, p_position
  )
  on conflict (id) do update set
    name = excluded.name, is_required = excluded.is_required, max_choices = excluded.max_choices, position = excluded.position
  returning id into v_group_id;

  with saved as (
    insert into public.restaurant_options (id, business_id, group_id, name, price, position)
    select coalesce(known.id, gen_random_uuid()), p_dish.business_id, v_group_id, sent ->> 'name', (sent ->> 'price')::bigint, place
    from jsonb_array_elements(p_group -> 'options') with ordinality typed (sent, place)
    left join public.restaurant_options known on known.group_id = v_group_id and known.id = (sent ->> 'id')::uuid
    on conflict (id) do update set name = excluded.name, price = excluded.price, position = excluded.position
    returning id
  )
  delete from public.restaurant_options where group_id = v_group_id and id not in (select id from saved);
  return v_group_id;
end $$;

create function private.save_restaurant_options(p_dish_id uuid, p_groups jsonb) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_started timestamptz := clock_timestamp();
  v_dish public.restaurant_dishes;
  v_kept uuid[];
begin
  select * into v_dish from public.restaurant_dishes where id = p_dish_id for no key update;
  perform private.require(v_dish.business_id, 'restaurant.menu.manage');
  if (jsonb_array_length(p_groups) <= 10) is not true then
    perform private.fail('PT422', 'restaurant_options_invalid', 'groups');
  end if;

  v_kept := array(
    select private.save_restaurant_option_group(v_dish, sent, place::int)
    from jsonb_array_elements(p_groups) with ordinality typed (sent, place)
  );
  delete from public.restaurant_option_groups where dish_id = p_dish_id and id <> all (v_kept);
  perform private.log_restaurant_operation('options_saved', v_dish.business_id, null, v_started);
exception when data_exception or cardinality_violation or not_null_violation or check_violation then
  perform private.fail('PT422', 'restaurant_options_invalid', 'groups');
end $$;

grant execute on function private.save_restaurant_options to authenticated;
