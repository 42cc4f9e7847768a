-- A team member's photo is named "<business>/<team member>_…", which is what the scope own reaches.
create policy select_business_files on storage.objects for select to authenticated using (
  bucket_id in ('business-logos', 'business-gallery') and (
    split_part(name, '/', 1) = any ((select private.businesses_with('upload_business_files'))::text[])
    or bucket_id <> 'business-logos' and split_part(name, '_', 1) in (
      select business_id || '/' || id from public.team_members
      where id = any ((select private.my_team_members())::uuid[])
        and business_id = any ((select private.businesses_with('people_photo_upload', 'own'))::uuid[])
    )
  )
);
create policy insert_business_files on storage.objects for insert to authenticated with check (
  bucket_id in ('business-logos', 'business-gallery') and (
    split_part(name, '/', 1) = any ((select private.businesses_with('upload_business_files'))::text[])
    or bucket_id <> 'business-logos' and split_part(name, '_', 1) in (
      select business_id || '/' || id from public.team_members
      where id = any ((select private.my_team_members())::uuid[])
        and business_id = any ((select private.businesses_with('people_photo_upload', 'own'))::uuid[])
    )
  )
);
-- With no WITH CHECK of its own, this judges the new name too, so a move stays within reach.
create policy update_business_files on storage.objects for update to authenticated using (
  bucket_id in ('business-logos', 'business-gallery')
  and split_part(name, '/', 1) = any ((select private.businesses_with('upload_business_files'))::text[])
);
create policy delete_business_files on storage.objects for delete to authenticated using (
  bucket_id in ('business-logos', 'business-gallery') and (
    split_part(name, '/', 1) = any ((select private.businesses_with('upload_business_files'))::text[])
    or bucket_id <> 'business-logos' and split_part(name, '_', 1) in (
      select business_id || '/' || id from public.team_members
      where id = any ((select private.my_team_members())::uuid[])
        and business_id = any ((select private.businesses_with('people_photo_upload', 'own'))::uuid[])
    )
  )
);

create trigger discard_folder after delete on public.businesses
  for each row execute function private.discard_folder('business-logos', 'business-gallery');
