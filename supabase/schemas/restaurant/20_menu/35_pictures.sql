create policy select_restaurant_dishes on storage.objects for select to authenticated using (
  bucket_id = 'restaurant-dishes'
  and split_part(name, '/', 1) = any ((select private.businesses_with('restaurant.menu.manage'))::text[])
);
create policy insert_restaurant_dishes on storage.objects for insert to authenticated with check (
  bucket_id = 'restaurant-dishes'
  and split_part(name, '/', 1) = any ((select private.businesses_with('restaurant.menu.manage'))::text[])
);
create policy delete_restaurant_dishes on storage.objects for delete to authenticated using (
  bucket_id = 'restaurant-dishes'
  and split_part(name, '/', 1) = any ((select private.businesses_with('restaurant.menu.manage'))::text[])
);

create trigger discard_restaurant_folder after delete on public.businesses
  for each row execute function private.discard_folder('restaurant-dishes');
