create table public.restaurant_order_lines (
  business_id uuid not null references public.businesses on delete cascade,
  branch_id uuid not null,
  session_id uuid not null,
  order_id uuid,
  position int,
  dish_id uuid not null,
  name text not null,
  options text[] not null,
  note text,
  quantity int not null check (quantity > 0),
  unit_price bigint not null check (unit_price >= 0),
  primary key (order_id, position),
  foreign key (business_id, branch_id, order_id) references public.restaurant_orders (business_id, branch_id, id) on delete cascade,
  constraint restaurant_order_lines_dish_fkey foreign key (business_id, dish_id) references public.restaurant_dishes (business_id, id)
);
create index on public.restaurant_order_lines (business_id, dish_id);
create index on public.restaurant_order_lines (branch_id);
create index on public.restaurant_order_lines (session_id);
comment on table public.restaurant_order_lines is 'What was ordered, with the name and price of that moment. Append-only.';

create trigger append_only before update or delete on public.restaurant_order_lines
  for each row execute function private.append_only();
create trigger never_truncate before truncate on public.restaurant_order_lines execute function private.append_only();

alter table public.restaurant_order_lines enable row level security;

-- Not for the kitchen, which gets the lines without their prices from restaurant_kitchen_queue().
create policy select_in_reach on public.restaurant_order_lines for select to authenticated using (
  branch_id = any (
    (select private.branches_with('restaurant.ops.carts.get')) || (select private.branches_with('restaurant.cashier.unpaid.read'))
  )
  or session_id = any ((select private.my_restaurant_sessions())::uuid[])
);

grant select on public.restaurant_order_lines to authenticated, service_role;
