-- A file is <business>/<products|banners|articles>/<name>. With a folder for each kind, whoever edits
-- products can neither remove a banner's file nor name it in a row for upkeep to remove.
create function private.is_shop_picture(p_business_id uuid, p_kind text, p_path text) returns boolean
language sql immutable set search_path = ''
return private.is_picture_in(p_business_id, regexp_replace(p_path, '^([^/]+)/' || p_kind || '/', '\1/'))
  and split_part(p_path, '/', 2) = p_kind;

grant execute on function private.is_shop_picture to authenticated;

create policy select_shop_pictures on storage.objects for select to authenticated using (
  bucket_id = 'shop-pictures' and substring(name from '^[^/]+/[^/]+') in (
    select business_id || '/' || split_part(key, '.', 2) from private.my_rights() where key ~ '^shop\.(products|banners|articles)\.(create|update)$'
  )
);
create policy insert_shop_pictures on storage.objects for insert to authenticated with check (
  bucket_id = 'shop-pictures' and substring(name from '^[^/]+/[^/]+') in (
    select business_id || '/' || split_part(key, '.', 2) from private.my_rights() where key ~ '^shop\.(products|banners|articles)\.(create|update)$'
  )
);
create policy delete_shop_pictures on storage.objects for delete to authenticated using (
  bucket_id = 'shop-pictures' and substring(name from '^[^/]+/[^/]+') in (
    select business_id || '/' || split_part(key, '.', 2) from private.my_rights() where key ~ '^shop\.(products|banners|articles)\.(create|update)$'
  )
);

create trigger discard_shop_folder after delete on public.businesses
  for each row execute function private.discard_folder('shop-pictures');
