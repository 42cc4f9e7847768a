create table public.restaurant_branch_dishes (
  business_id uuid not null,
  branch_id uuid,
  dish_id uuid,
  is_available boolean not null,
  price bigint check (price between 0 and 50000000),
  primary key (branch_id, dish_id),
  foreign key (business_id, branch_id) references public.branches (business_id, id) on delete cascade,
  foreign key (business_id, dish_id) references public.restaurant_dishes (business_id, id) on delete cascade
);
create index on public.restaurant_branch_dishes (dish_id);
comment on table public.restaurant_branch_dishes is 'Where a branch differs from the menu. With no row, it offers the dish at the dish''s price.';

create function private.restaurant_dish_label(p_row jsonb) returns text
language sql stable set search_path = ''
return (select name from public.restaurant_dishes where id = (p_row ->> 'dish_id')::uuid);

create trigger audit after insert or update on public.restaurant_branch_dishes
  for each row execute function private.audit('restaurant', 'restaurant.menu.manage', 'label:restaurant_dish_label');
create constraint trigger publish after insert or update or delete on public.restaurant_branch_dishes
  deferrable initially deferred for each row execute function private.publish_restaurant_menu();

alter table public.restaurant_branch_dishes enable row level security;

create policy select_managed on public.restaurant_branch_dishes for select to authenticated
  using (branch_id = any ((select private.branches_with('restaurant.menu.manage'))::uuid[]));

grant select on public.restaurant_branch_dishes to authenticated, service_role;

-- It also keeps the dish from being deleted until the transaction ends.
create function private.check_restaurant_dish(p_business_id uuid, p_dish_id uuid) returns void
language plpgsql set search_path = '' as $$
begin
  perform from public.restaurant_dishes where business_id = p_business_id and id = p_dish_id for key share;
  if not found then
    perform private.fail('PT404', 'restaurant_dish_not_found', 'dish_id');
  end if;
end $$;

create function private.set_restaurant_branch_dish(p_branch_id uuid, p_dish_id uuid, p_is_available boolean, p_price bigint, p_keeps_price boolean)
returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_started timestamptz := clock_timestamp();
  v_business_id uuid := private.require_restaurant_branch(p_branch_id, 'restaurant.menu.manage');
begin
  perform private.check_restaurant_dish(v_business_id, p_dish_id);
  insert into public.restaurant_branch_dishes as saved
  values (v_business_id, p_branch_id, p_dish_id, coalesce(p_is_available, true), case when p_keeps_price is not true then p_price end)
  on conflict (branch_id, dish_id) do update set
    is_available = coalesce(p_is_available, saved.is_available), price = case when p_keeps_price then saved.price else p_price end;
  perform private.log_restaurant_operation('branch_dish_set', v_business_id, p_branch_id, v_started);
end $$;

grant execute on function private.set_restaurant_branch_dish to authenticated;
