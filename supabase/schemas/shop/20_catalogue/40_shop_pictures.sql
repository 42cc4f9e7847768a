create table public.shop_pictures (
  id uuid primary key default gen_random_uuid(),
  business_id uuid not null references public.businesses on delete cascade,
  product_id uuid not null,
  variant_id uuid,
  path text not null unique constraint shop_pictures_path_check check (private.is_shop_picture(business_id, 'products', path)),
  position int not null default 0,
  foreign key (business_id, product_id) references public.shop_products (business_id, id) on delete cascade,
  foreign key (business_id, product_id, variant_id) references public.shop_variants (business_id, product_id, id) on delete set null (variant_id)
);
create index on public.shop_pictures (product_id, position);
create index on public.shop_pictures (business_id);
comment on table public.shop_pictures is 'A product''s pictures, at most 8. The lowest position is its cover.';
comment on column public.shop_pictures.variant_id is 'The variant that it shows, if it shows one in particular.';

-- After the insert, so that RLS has refused a stranger before this could tell them anything.
create function private.admit_shop_picture() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  perform from public.shop_products where id = new.product_id for no key update;
  if (select count(*) from public.shop_pictures where product_id = new.product_id) > 8 then
    perform private.fail('PT422', 'shop_too_many_pictures');
  end if;
  update public.shop_pictures
  set position = (select max(position) + 1 from public.shop_pictures where product_id = new.product_id)
  where id = new.id;
  return null;
end $$;

create trigger admit after insert on public.shop_pictures for each row execute function private.admit_shop_picture();
create trigger discard_file after delete on public.shop_pictures
  for each row execute function private.discard_file('shop-pictures', 'path');
create function private.shop_product_label(p_row jsonb) returns text
language sql stable set search_path = ''
return (select name from public.shop_products where id = (p_row ->> 'product_id')::uuid);

create trigger audit after insert or delete on public.shop_pictures
  for each row execute function private.audit('shop', 'shop.products.view', 'position', 'product_id', 'variant_id', 'label:shop_product_label');

alter table public.shop_pictures enable row level security;

create policy select_permitted on public.shop_pictures for select to authenticated
  using (business_id = any ((select private.businesses_with('shop.products.view'))::uuid[]));
create policy insert_permitted on public.shop_pictures for insert to authenticated
  with check (business_id = any ((select private.businesses_with('shop.products.update'))::uuid[]));
create policy update_permitted on public.shop_pictures for update to authenticated
  using (business_id = any ((select private.businesses_with('shop.products.update'))::uuid[]));
create policy delete_permitted on public.shop_pictures for delete to authenticated
  using (business_id = any ((select private.businesses_with('shop.products.update'))::uuid[]));

grant select, insert (business_id, product_id, variant_id, path), update (variant_id, position), delete
  on public.shop_pictures to authenticated;
grant select on public.shop_pictures to service_role;
