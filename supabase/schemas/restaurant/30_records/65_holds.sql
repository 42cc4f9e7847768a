create table public.restaurant_holds (
  cart_item_id uuid primary key,
  business_id uuid not null,
  branch_id uuid not null,
  session_id uuid not null,
  dish_id uuid not null,
  quantity int not null check (quantity > 0),
  expires_at timestamptz not null,
  foreign key (business_id, cart_item_id) references public.restaurant_cart_items (business_id, id) on delete cascade
);
create index on public.restaurant_holds (branch_id, dish_id, expires_at);
create index on public.restaurant_holds (business_id, expires_at);
comment on table public.restaurant_holds is 'Portions kept for a line of a cart. Past expires_at a hold counts for nothing, whether or not it was removed.';

create trigger announce after insert or update or delete on public.restaurant_holds
  for each row execute function private.announce('restaurant', 'restaurant.inventory.holds.read', 'restaurant_stock');

alter table public.restaurant_holds enable row level security;

create policy select_in_reach on public.restaurant_holds for select to authenticated
  using (branch_id = any ((select private.branches_with('restaurant.inventory.holds.read'))::uuid[]));

grant select on public.restaurant_holds to authenticated, service_role;

create function private.restaurant_portions_held(p_branch_id uuid, p_dish_id uuid) returns int
language plpgsql stable set search_path = '' as $$
declare
  v_now timestamptz := private.now();
begin
  return (
    select coalesce(sum(quantity), 0) from public.restaurant_holds
    where branch_id = p_branch_id and dish_id = p_dish_id and expires_at > v_now
  );
end $$;
