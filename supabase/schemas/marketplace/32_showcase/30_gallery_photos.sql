create table public.gallery_photos (
  id uuid primary key default gen_random_uuid(),
  business_id uuid not null references public.businesses on delete cascade,
  path text not null unique constraint gallery_photos_path_check check (private.is_picture_in(business_id, path)),
  caption text check (length(caption) <= 200),
  position int not null default 0,
  created_at timestamptz not null default private.now()
);
create index on public.gallery_photos (business_id, position);
comment on table public.gallery_photos is 'A business''s pictures. The first is its cover. The package limits adding, and never removes any.';
comment on column public.gallery_photos.path is 'In the bucket business-gallery, under the business''s id.';

-- After the insert, so that RLS has refused a stranger before this could tell them anything.
create function private.admit_photo() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  perform from public.listings where business_id = new.business_id for no key update;
  if (select count(*) from public.gallery_photos where business_id = new.business_id) > (private.package_of(new.business_id)).max_photos then
    perform private.fail('PT409', 'photo_limit_reached');
  end if;
  update public.gallery_photos
  set position = (select max(position) + 1 from public.gallery_photos where business_id = new.business_id)
  where id = new.id;
  return null;
end $$;

create trigger tidy before insert or update on public.gallery_photos for each row execute function private.tidy('caption');
create trigger admit_photo after insert on public.gallery_photos for each row execute function private.admit_photo();
create trigger discard_file after delete on public.gallery_photos
  for each row execute function private.discard_file('business-gallery', 'path');
create trigger audit after insert or update or delete on public.gallery_photos
  for each row execute function private.audit('marketplace', 'manage_gallery', 'position');

alter table public.gallery_photos enable row level security;

create policy select_public on public.gallery_photos for select to anon
  using (exists (select from public.businesses b where b.id = business_id and b.status = 'active'));
create policy select_public_or_managed on public.gallery_photos for select to authenticated using (
  exists (select from public.businesses b where b.id = business_id and b.status = 'active')
  or business_id = any ((select private.businesses_with('manage_gallery'))::uuid[])
);
create policy insert_managed on public.gallery_photos for insert to authenticated
  with check (business_id = any ((select private.businesses_with('manage_gallery'))::uuid[]));
create policy update_managed on public.gallery_photos for update to authenticated
  using (business_id = any ((select private.businesses_with('manage_gallery'))::uuid[]));
create policy delete_managed on public.gallery_photos for delete to authenticated
  using (business_id = any ((select private.businesses_with('manage_gallery'))::uuid[]));

grant select on public.gallery_photos to anon;
grant select, insert (business_id, path, caption), update (caption, position), delete on public.gallery_photos to authenticated;
grant select, insert, update, delete on public.gallery_photos to service_role;
