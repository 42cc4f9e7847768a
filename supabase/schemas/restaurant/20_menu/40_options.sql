create table public.restaurant_option_groups (
  id uuid primary key default gen_random_uuid(),
  business_id uuid not null,
  dish_id uuid not null,
  name text not null check (length(name) <= 60),
  is_required boolean not null,
  max_choices int not null check (max_choices between 1 and 20),
  position int not null,
  unique (business_id, id),
  foreign key (business_id, dish_id) references public.restaurant_dishes (business_id, id) on delete cascade
);
create index on public.restaurant_option_groups (dish_id);
comment on table public.restaurant_option_groups is 'A question about a dish: its size (required, one choice), or its extras (optional, several).';

create table public.restaurant_options (
  id uuid primary key default gen_random_uuid(),
  business_id uuid not null,
  group_id uuid not null,
  name text not null check (length(name) <= 60),
  price bigint not null check (price between 0 and 50000000),
  position int not null,
  foreign key (business_id, group_id) references public.restaurant_option_groups (business_id, id) on delete cascade
);
create index on public.restaurant_options (business_id);
create index on public.restaurant_options (group_id);
comment on table public.restaurant_options is 'An answer in an option group, and what it adds to the dish''s price.';

create trigger tidy before insert or update on public.restaurant_option_groups for each row execute function private.tidy('name');
create trigger tidy before insert or update on public.restaurant_options for each row execute function private.tidy('name');
create trigger audit after insert or update or delete on public.restaurant_options
  for each row execute function private.audit('restaurant', 'restaurant.menu.manage', 'group_id', 'position');
-- Options are saved with their group, so this covers both.
create constraint trigger publish after insert or update or delete on public.restaurant_option_groups
  deferrable initially deferred for each row execute function private.publish_restaurant_menu();

alter table public.restaurant_option_groups enable row level security;
alter table public.restaurant_options enable row level security;

create policy select_managed on public.restaurant_option_groups for select to authenticated
  using (business_id = any ((select private.businesses_with('restaurant.menu.manage', 'branch'))::uuid[]));
create policy select_managed on public.restaurant_options for select to authenticated
  using (business_id = any ((select private.businesses_with('restaurant.menu.manage', 'branch'))::uuid[]));

grant select on public.restaurant_option_groups, public.restaurant_options to authenticated, service_role;

-- A dish's groups, in the shape that save_restaurant_options() takes.
create function private.restaurant_options_of(p_dish_id uuid) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (
    select coalesce(jsonb_agg(jsonb_build_object(
      'id', g.id, 'name', g.name, 'is_required', g.is_required, 'max_choices', g.max_choices,
      'options', (
        select jsonb_agg(jsonb_build_object('id', id, 'name', name, 'price', price) order by position)
        from public.restaurant_options where group_id = g.id
      )
    ) order by g.position), '[]')
    from public.restaurant_option_groups g where g.dish_id = p_dish_id
  );
end $$;

grant execute on function private.restaurant_options_of to authenticated;
