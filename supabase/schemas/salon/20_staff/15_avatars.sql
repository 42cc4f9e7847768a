-- An avatar's file is named "<business>/<team member>_…", which is what the scope own reaches.
create function private.own_salon_avatar_prefixes() returns text[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_own uuid[] := private.own_salon_staff('salon.uploads.manage');
begin
  return array(select business_id || '/' || id from public.salon_staff where id = any (v_own));
end $$;

create function private.salon_uploaders() returns text[]
language sql stable set search_path = ''
return private.businesses_with('upload_business_files') || private.businesses_with('salon.uploads.manage');

grant execute on function private.own_salon_avatar_prefixes, private.salon_uploaders to authenticated;

alter policy select_business_files on storage.objects using (
  bucket_id in ('business-logos', 'business-gallery') and (
    split_part(name, '/', 1) = any ((select private.salon_uploaders())::text[])
    or bucket_id <> 'business-logos' and split_part(name, '_', 1) = any ((select private.own_salon_avatar_prefixes())::text[])
  )
);
alter policy insert_business_files on storage.objects with check (
  bucket_id in ('business-logos', 'business-gallery') and (
    split_part(name, '/', 1) = any ((select private.salon_uploaders())::text[])
    or bucket_id <> 'business-logos' and split_part(name, '_', 1) = any ((select private.own_salon_avatar_prefixes())::text[])
  )
);
alter policy delete_business_files on storage.objects using (
  bucket_id in ('business-logos', 'business-gallery') and (
    split_part(name, '/', 1) = any ((select private.salon_uploaders())::text[])
    or bucket_id <> 'business-logos' and split_part(name, '_', 1) = any ((select private.own_salon_avatar_prefixes())::text[])
  )
);

-- The replaced file is discarded, so the path must not be able to name anybody else's.
create function private.set_salon_avatar(p_staff_id uuid, p_path text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_staff public.salon_staff := private.require_salon_staff(p_staff_id, 'salon.staff.update');
begin
  if split_part(p_path, '_', 1) <> v_staff.business_id || '/' || v_staff.id then
    perform private.fail('PT422', 'salon_avatar_misplaced', 'path');
  end if;
  update public.team_members set photo_path = p_path where id = p_staff_id;
end $$;

grant execute on function private.set_salon_avatar to authenticated;
