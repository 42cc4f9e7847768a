create policy select_business_files on storage.objects for select to authenticated using (
  bucket_id in ('business-logos', 'business-gallery')
  and split_part(name, '/', 1) = any ((select private.businesses_with('upload_business_files'))::text[])
);
create policy insert_business_files on storage.objects for insert to authenticated with check (
  bucket_id in ('business-logos', 'business-gallery')
  and split_part(name, '/', 1) = any ((select private.businesses_with('upload_business_files'))::text[])
);
-- With no WITH CHECK of its own, this judges the new name too, so a move stays within reach.
create policy update_business_files on storage.objects for update to authenticated using (
  bucket_id in ('business-logos', 'business-gallery')
  and split_part(name, '/', 1) = any ((select private.businesses_with('upload_business_files'))::text[])
);
create policy delete_business_files on storage.objects for delete to authenticated using (
  bucket_id in ('business-logos', 'business-gallery')
  and split_part(name, '/', 1) = any ((select private.businesses_with('upload_business_files'))::text[])
);

create trigger discard_folder after delete on public.businesses
  for each row execute function private.discard_folder('business-logos', 'business-gallery');
